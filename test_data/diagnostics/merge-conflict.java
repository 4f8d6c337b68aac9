class Cart {
<<<<<<< HEAD
    int count;
=======
    long count;
>>>>>>> main
}
