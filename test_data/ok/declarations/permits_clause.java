sealed class A permits B, c.D {}
