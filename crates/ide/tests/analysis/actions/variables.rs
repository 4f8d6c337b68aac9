//! Extracting and inlining a variable.

use super::check_bodies;

#[test]
fn an_expression_is_extracted_with_its_type_and_a_free_name() {
    check_bodies(
        "Extract",
        &[
            ("take(list.$0size(), p);", "int size = list.size(); take(size, p);"),
            ("int size = 2 * ($0p + 1$1);", "int value = p + 1; int size = 2 * value;"),
            (
                "any($0text.getBytes()$1); int bytes;",
                "byte[] bytes2 = text.getBytes(); any(bytes2); int bytes;",
            ),
            ("list.$0iterator();", "Iterator<String> iterator = list.iterator();"),
            ("any(some.$0iterator());", "Iterator<?> iterator = some.iterator(); any(iterator);"),
            ("byte b = $01 + 1$1 + 1;", ""),
            ("byte b = ($01 + 1$1) * 2;", "final int value = 1 + 1; byte b = value * 2;"),
            ("if (p > 0) take($0f(), 1);", "if (p > 0) { int f = f(); take(f, 1); }"),
            (
                "list.forEach($0it -> {}$1);",
                "Consumer<String> consumer = it -> {}; list.forEach(consumer);",
            ),
        ],
    );
}

#[test]
fn extracting_keeps_the_order_and_the_number_of_evaluations() {
    check_bodies(
        "Extract",
        &[
            ("take(limit, $0g());", "int g = g(); take(limit, g);"),
            ("count = $0g();", "int g = g(); count = g;"),
            ("take(f(), $0g());", ""),
            ("take(count, $0g());", ""),
            ("take(boxed, $0g());", ""),
            ("count += $0g();", ""),
            ("take(p++, $0p + 1$1);", ""),
            ("take(array[0], $0g());", ""),
            ("any(list + \"\" + $0g());", ""),
            ("if (text != null && text.$0isEmpty()) {}", ""),
            ("any(p > 0 ? $0f() : 0);", ""),
            ("while ($0f() > 0) {}", ""),
            ("for (int i = $0f(); ; ) {}", ""),
            ("assert $0f() > 0;", ""),
            ("int a = 1, b = $0a + 1$1 << 1;", ""),
            ("Runnable r = () -> take($0f(), 1);", ""),
            ("try (var in = new StringReader(text.$0trim())) {}", ""),
        ],
    );
}

#[test]
fn what_is_no_value_or_takes_its_meaning_from_its_place_is_not_extracted() {
    check_bodies(
        "Extract",
        &[
            ("$0take(1, 2);", ""),
            ("$0count$1 = 1;", ""),
            ("$0String$1.valueOf(1);", ""),
            ("any($0null$1);", ""),
            ("any(-$02147483648$1);", ""),
            ("if ($0some instanceof ArrayList<?> all$1) any(all);", ""),
            ("any(Objects.$0requireNonNull(null));", ""),
            ("take($0f(), missing);", ""),
        ],
    );
}

#[test]
fn a_value_that_cannot_change_is_inlined_everywhere() {
    check_bodies(
        "Inline",
        &[
            ("int $0a = p + 1; f(); take(a * 2, a);", "f(); take((p + 1) * 2, p + 1);"),
            ("long a = p; any($0a * a);", "any((long) p * (long) p);"),
            (
                "int $0a = limit, b = 2; while (f() > b) any(a);",
                "int b = 2; while (f() > b) any(limit);",
            ),
            ("int $0a = p; p++; any(a);", ""),
            ("record R(int x) { R { int $0a = x; x = 2; x = a; } }", ""),
            ("int $0a = count; f(); any(a);", ""),
            ("int $0a = 1; a++; any(a);", ""),
            ("String $0a = text + 1; any(a == a);", ""),
            ("int $0a = limit; { int limit = 2; take(a, limit); }", ""),
            ("A $0a = this; new Object() { Object b = a; };", ""),
        ],
    );
}

#[test]
fn any_other_value_is_inlined_only_into_the_use_that_follows() {
    check_bodies(
        "Inline",
        &[
            ("int $0a = f(); take(p, a);", "take(p, f());"),
            ("int $0a = f(); int b = p; take(a, g());", "int b = p; take(f(), g());"),
            ("int $0a = f(); take(g(), a);", ""),
            ("int $0a = f(); take(a, a);", ""),
            ("int $0a = f(); g(); any(a);", ""),
            ("int $0a = f(); if (p > 0) any(a);", ""),
            ("int $0a = f(); if (p > 0) return; any(a);", ""),
            ("int $0a = f(); IntSupplier s = () -> a;", ""),
            ("int $0a = f();", ""),
        ],
    );
}

#[test]
fn inlining_keeps_types_overloads_and_constants() {
    check_bodies(
        "Inline",
        &[
            ("List<String> $0a = new ArrayList<>(); list = a;", "list = new ArrayList<>();"),
            ("Object $0a = text; Object b = a;", "Object b = text;"),
            ("Object $0a = text; any(a);", ""),
            ("List<String> $0a = new ArrayList<>(); a.get(0).trim();", ""),
            ("List<String> $0a = List.of(); var b = a;", ""),
            ("Runnable $0a = () -> {}; any(a);", ""),
            ("Integer $0a = 1; list.remove(a);", ""),
            ("boolean $0a = true; while (a) {} f();", ""),
            ("int $0a = 1; any(p > 0 ? a : 'c');", ""),
            ("var $0a = new StringReader(text); try (a) {}", ""),
        ],
    );
}
