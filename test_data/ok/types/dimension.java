class A {
    int @B [] c[] = new int @D [1][];
}
