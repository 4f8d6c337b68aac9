enum A {}
public enum B implements C { D }
