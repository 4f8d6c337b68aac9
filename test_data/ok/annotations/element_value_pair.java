@A(b = 1 + 2, c = @D, e = {}, f = g ? 1 : 2) class H {}
