public class Basket {}
