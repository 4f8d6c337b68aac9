interface A {}
sealed interface B<T> extends C, D permits E {}
