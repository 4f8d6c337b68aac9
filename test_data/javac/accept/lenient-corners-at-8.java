// release: 8
class Sample {
    class sealed { }
    class In { class Deep { Deep(Sample.In Sample.In.this) { } } }
    java.util.function.IntConsumer c = _ -> { };
    String f(Object o) { for (sealed @T [] all; o == null; ) { } return o instanceof String + ""; }
}
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface T { }
