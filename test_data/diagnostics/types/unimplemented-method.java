class Price implements Comparable<Price> {}
