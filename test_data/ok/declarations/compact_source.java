int count;

void main() {}
