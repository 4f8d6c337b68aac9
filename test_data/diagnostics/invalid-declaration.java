class Cart extends Basket, Bag {}
