class Average {
    int sum = 6, mean = sum / (2 - 2);
}
