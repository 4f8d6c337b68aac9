import java.util.List;

class Shelf {}
