class Cart {}

class Item {}
