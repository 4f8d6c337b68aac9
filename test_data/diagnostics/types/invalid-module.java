package java.util;

class Bag {}
