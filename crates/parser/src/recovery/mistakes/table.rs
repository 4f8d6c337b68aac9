//! The mistakes that people make, in the notation of [`pattern`](super::pattern).
//!
//! The first entry wins whose edits make the code parse. So an entry need not rule out valid code,
//! and a special case comes before the general one. `test_data/rules/mistakes.lines` has an example
//! of each.

use super::Mistake;
use super::certainty::*;
use super::evidence::*;
use crate::DiagnosticCode::*;

pub(super) const MISTAKES: &[&[Mistake]] =
    &[HTML, OPERATORS, CONDITIONS, SEMICOLONS, DECLARATIONS, ARRAYS, CALLS, LITERALS];

#[rustfmt::skip]
const HTML: &[Mistake] = &[
    Mistake::new(WrongToken, "`$wrong` is how HTML writes `$right`", &[
        "«&amp;&amp;→&&»", "«&lt;=→<=»", "«&gt;=→>=»", "«-&gt;→->»", "«&lt;&lt;→<<»", "«&gt;&gt;→>>»",
        "«&lt;→<»", "«&gt;→>»", "«&amp;=→&=»", "«&amp;→&»", "«&quot;$words&quot;→\"$words\"»",
    ]).help("this code was probably copied from the source of a web page"),
];

#[rustfmt::skip]
const OPERATORS: &[Mistake] = &[
    Mistake::new(WrongToken, "Java writes this arrow as `->`", &["$name «=>→->»", "( $name ) «=>→->»"])
        .when(is_lambda).fix_if(lambda_is_certain),
    Mistake::new(WrongToken, "this operator is written `$right`, not `$wrong`", &[
        "«=>→>=»", "«=<→<=»", "«<==→<=»", "«>==→>=»",
        "«= >→>=»", "«= <→<=»", "«=*→*=»", "«=/=→!=»", "«=/→/=»", "«=%→%=»",
    ]),
    Mistake::new(WrongToken, "Java writes this arrow as `->`", &["«=>→->»", "«-->→->»"]),
    Mistake::new(WrongToken, "Java has no `$wrong`: it writes `$right`", &[
        "«<>→!=»", "«===→==»", "«!==→!=»", "«~=→!=»", "«=!=→!=»", "$type $name «:=→=»",
    ]).fix_if(compares_no_string),
    Mistake::new(WrongToken, "Java has no `$wrong`", &["«!<→>=»", "«!>→<=»", "«><→!=»", "«^^→^»"])
        .fix_if(never),
    Mistake::new(MissingSyntax, "each side of `&&` or `||` must be a whole comparison", &[
        "'&& ||' «→a »'== != < > <='",
    ]).help("repeat the name, as in `a > 1 && a < 5`").fix_if(never),
    Mistake::new(WrongToken, "Java selects a member with `.`, not `$wrong`", &[
        "$operand«->→.»$name", "$name«::→.»$name2 (",
    ]),
    Mistake::new(WrongToken, "Java has no `:=`: it declares a variable with a type, and assigns with `=`", &[
        "«:=→=»",
    ]).fix_if(never),
    Mistake::new(WrongToken, "`$right` cannot have a space in it", &[
        "«< =→<=»", "«> =→>=»", "«= =→==»", "«! =→!=»", "«+ =→+=»", "«- =→-=»", "«* =→*=»", "«/ =→/=»",
        "«% =→%=»", "«& =→&=»", "«| =→|=»", "«^ =→^=»", "«& &→&&»", "«| |→||»", "«- >→->»", "«: :→::»",
        "«< <→<<»", "«> >→>>»", "«+ +→++» '; )'", "«- -→--» '; )'",
    ]).when(has_one_space),
    Mistake::new(WrongToken, "a variable gets its value with `=`, and `==` compares", &["$type $name «==→=»"])
        .when(starts_statement),
    Mistake::new(WrongToken, "Java has no `**`: a power is `Math.pow(a, b)`", &[
        "«→Math.pow(»$operand« ** →, »$operand2«→)»", "«→Math.pow(»$operand« ** →, »- $operand2«→)»",
    ]).fix_if(is_lone_power),
    Mistake::new(WrongToken, "`instanceof` is negated as a whole: `!(a instanceof B)`", &[
        "«→!(»$operand «'! not' →»instanceof $type $name«→)» ')'",
        "«→!(»$operand «'! not' →»instanceof $type«→)»",
        "«→!(»$operand «'! is' 'is not'→instanceof» $type«→)»",
    ]).when(type_looks_like_type).fix_if(type_is_no_value),
    Mistake::new(WrongToken, "Java writes `$wrong` as `$right`", &[
        "«'and AND And'→&&»", "«'or OR Or'→||»", "«'xor XOR'→^»", "«'mod MOD Mod'→%»",
        "«instance of→instanceof»",
    ]).fix_if(joins_no_bare_literal),
    Mistake::new(WrongToken, "Java writes `$wrong` as `!`", &[
        "«'not NOT Not' →!»$operand", "«'not NOT Not' →!(»$expr«→)»",
    ]).when(ends_condition),
    Mistake::new(WrongToken, "Java writes `is` before a type as `instanceof`", &["«is→instanceof» $type"])
        .when(type_looks_like_type).fix_if(type_is_no_value),
    Mistake::new(WrongToken, "Java has no `$wrong`: it compares with `$right`", &[
        "«is not→!=» null", "«is→==» null",
    ]),
    Mistake::new(WrongToken, "Java has no `$wrong`: it compares with `==`, `!=` or `equals`", &[
        "«is not→!=»", "«is→==»",
    ]).fix_if(never),
    Mistake::new(WrongToken, "`equals` is a method, and is called as `a.equals(b)`", &[
        "$operand« equals →.equals(»$operand2«→)»",
    ]),
    Mistake::new(WrongToken, "Java has no `as`: a cast is written `($type) value`", &[
        "«→($type) »$operand« as $type→» '; , )'",
    ]).when(type_looks_like_type),
    Mistake::new(WrongToken, "Java has no `$wrong`", &["«?.→.»", "«??→+»", "«?:→+»", "$name«!!→»"])
        .help("test for `null` with `==`").fix_if(never),
    Mistake::new(WrongToken, "Java writes a conditional value as `condition ? a : b`", &[
        "$operand «if $expr else→+»",
    ]).fix_if(never),
    Mistake::new(WrongToken, "Java writes a lambda as `a -> b`", &["«lambda $list :→a ->»"]).fix_if(never),
];

#[rustfmt::skip]
const CONDITIONS: &[Mistake] = &[
    Mistake::new(WrongToken, "these two words go the other way round: `else if`", &["«if else→else if» ("]),
    Mistake::new(MisspelledKeyword, "Java writes `$wrong` as `$right`", &[
        "«using→import» $name .", "«'elif elsif elseif elseIf'→else if»", "«'foreach forEach'→for» (",
        "«for each→for» (", "«except→catch» (", "«raise→throw» new", "«using→try» ( $type $name =",
    ]),
    Mistake::new(MisspelledKeyword, "`$wrong` is not a keyword: did you mean `$right`?", &[
        "«$name→else» '{ if'", "«$name→catch» (", "«$name→finally» {",
    ]).across_lines().when(name_is_like_keyword),
    Mistake::new(WrongToken, "a Java block is written in braces, and no `:` comes before it", &[
        "'if while' $group«:→»", "'if while' «→(»$expr«:→)»", "else«:→»",
    ]).fix_if(never),
    Mistake::new(MissingSyntax, "this `if` has no condition", &["else if«→ (a)» {"])
        .help("the last branch is a plain `else`").fix_if(never),
    Mistake::new(UnexpectedToken, "Java has no `$wrong` after a condition", &["$group «'then do' →»{"]),
    Mistake::new(MissingToken, "an `else` with a condition is written `else if`", &["else«→ if» $group {"])
        .across_lines(),
    Mistake::new(MissingToken, "the whole condition must be in parentheses", &[
        "'if while switch' «→(»$expr«→)»",
    ]).when(is_bare_condition),
    Mistake::new(MissingToken, "the whole condition must be in parentheses", &[
        "'if while' «→(»$group '&& ||' $expr )",
    ]).across_lines(),
    Mistake::new(WrongToken, "a Java loop is written `for (Type name : values)`", &[
        "for «$name in $expr :→(;;)»", "for «$name in $expr→(;;)» {", "for ( «$name 'in of :'→A a :»",
        "for ( «'let const val' $name 'in of'→A a :»",
    ]).fix_if(never),
    Mistake::new(WrongToken, "Java has no ranges: a loop counts with `for (int i = 0; i < n; i++)`", &[
        "for ( «$expr→;;» )", "for «$expr→(;;)» {",
    ]).when(has_range).fix_if(never),
    Mistake::new(WrongToken, "Java writes `$wrong` in a `for` as `:`", &[
        "$type $name «'in of'→:»", "for ( $type $name«;→ :» $operand )",
    ]).fix_if(name_is_no_index),
    Mistake::new(WrongToken, "Java has no `$wrong`: a collection has `contains`", &["«not in→==»", "«in→==»"])
        .when(follows_operand).fix_if(never),
    Mistake::new(MissingToken, "this header must be in parentheses", &[
        "for «→(»$code«→)» {", "catch «→(»$expr«→)» {",
    ]).when(lacks_parentheses),
    Mistake::new(WrongToken, "the three parts of a `for` are separated by `;`, not `$wrong`", &[
        "for ( $list«', :'→;» $expr«', :'→;» $list2 )", "for ( $list«', :'→;» $expr ; $list2 )",
        "for ( $list ; $expr«', :'→;» $list2 )",
    ]),
    Mistake::new(MissingToken, "this `for` lacks its third part, the update", &[
        "for ( $primitive $name = $list ; $name2 '< <= >' $expr«→;»)",
    ]).help("as in `for (int i = 0; i < n; i++)`").fix_if(never),
    Mistake::new(WrongToken, "a switch label ends with `:`, not `;`", &["case $expr«;→:»", "default«;→:»"]),
    Mistake::new(WrongToken, "the exceptions of a `catch` are separated by `|`, not `$wrong`", &[
        "'( |' $type«,→ |» $type2", "'( |' $type «||→|» $type2",
    ]).when(is_in_catch),
    Mistake::new(UnexpectedToken, "Java has no `$wrong`", &["«goto→break» $name ;", "«await →»$operand"])
        .fix_if(never),
    Mistake::new(UnexpectedToken, "a Java method returns only one value", &["return $expr«,→+» $expr2 ;"])
        .when(is_spaced_as_list).fix_if(never),
    Mistake::new(MissingSyntax, "a `catch` needs the type of the exception and a name for it", &[
        "catch ( «→Exception »$name )", "catch«→ (Exception e)» {",
    ]).help("as in `catch (IOException e)`").fix_if(never),
];

#[rustfmt::skip]
const SEMICOLONS: &[Mistake] = &[
    Mistake::new(UnexpectedToken, "this `;` ends the `if`, so the code after it is not its body", &[
        "if $group«;→»",
    ]),
    Mistake::new(UnexpectedToken, "this `;` parts the header from its body", &["«;→» '{ throws'"])
        .across_lines(),
    Mistake::new(UnexpectedToken, "this `;` ends the statement before the rest of it", &[
        "«;→» 'else catch finally = .'",
    ]).across_lines().when(is_laid_out_as_rest),
    Mistake::new(WrongToken, "a statement ends with `;`, not `:`", &["$operand«:→;»", "'++ --'«:→;»"])
        .when(ends_plain_statement),
    Mistake::new(MisplacedStatement, "several statements between `if` and `else` need braces", &[
        "if $group«→ {» $code «→} »else",
    ]).across_lines().when(is_laid_out_as_branch),
    Mistake::new(MissingToken, "the constants of an enum need a `;` before its other members", &[
        "$operand«→;» $name (",
    ]).across_lines().when(name_is_enum),
];

#[rustfmt::skip]
const DECLARATIONS: &[Mistake] = &[
    Mistake::new(WrongToken, "Java writes `$wrong` as `$right`", &[
        "«'const readonly'→final» $type $name", "«const→final» 'static final'", "«inherits→extends»",
    ]).fix_if(leaves_only_java),
    Mistake::new(WrongToken, "a method lists its exceptions after `throws`, and `throw` throws one", &[
        "«throw→throws» $type",
    ]),
    Mistake::new(WrongToken, "an exception is thrown with `throw`, and `throws` belongs in a method's header", &[
        "«throws→throw»",
    ]).when(starts_statement_or_branch),
    Mistake::new(WrongToken, "Java writes the type before the name: `$type $name`", &[
        "«'val var let' $name : $type→$type $name»", "«const $name : $type→final $type $name»",
        "«$name : $type→$type $name» ', ) ='",
    ]).when(type_may_be_type).fix_if(leaves_only_java),
    Mistake::new(WrongToken, "Java declares a constant as `final`, with a type or `var`", &[
        "«const→final var» $name =",
    ]).fix_if(never),
    Mistake::new(UnexpectedToken, "a Java method starts with its return type, and has no `$wrong`", &[
        "«'function func fun def fn method' →»$type $name (",
    ]).fix_if(leaves_only_java),
    Mistake::new(WrongToken, "a Java method is written `Type name(Type parameter)`", &[
        "«'function func fun def fn' $name $group ': ->' $type→void f()» {",
        "«'function func fun def fn' $name $group→void f()» {", "«def $name $group :→void f();»",
        "$name $group «': ->' $type→» {", "$name $group «=> $expr→» ;",
    ]).fix_if(never),
    Mistake::new(InvalidModifier, "`$keyword` comes before the type", &[
        "«$type $keyword→$keyword $type» $name '( = ;'",
    ]).when(keyword_is_modifier),
    Mistake::new(WrongToken, "a constructor calls another with `super(...)` or `this(...)` in its body", &[
        "$group «: 'base this super' $group2→» {",
    ]).across_lines().fix_if(never),
    Mistake::new(UnexpectedToken, "a Java type cannot end with `?`", &[
        "$type«?→» $name '= ; , )'",
    ]).when(type_looks_like_type).fix_if(never),
    Mistake::new(WrongToken, "type arguments are written in angle brackets", &[
        "$type«'( ['→<»$type2«') ]'→>» $name '= ;'",
    ]).when(are_both_classes),
    Mistake::new(UnexpectedToken, "a second type starts a new declaration, after a `;`", &[
        ", «$primitive →»$name '= ; ,'",
    ]).when(is_outside_brackets).fix_if(never),
    Mistake::new(UnexpectedToken, "a Java import cannot give a class another name", &[
        "import $type «as $name→» ;",
    ]).fix_if(never),
    Mistake::new(MissingToken, "the `*` of an import follows a `.`", &["import $type«→.»* ;"]),
    Mistake::new(WrongToken, "`extends` comes before `implements`", &[
        "«implements $list extends $type→extends $type implements $list» {",
    ]),
    Mistake::new(UnexpectedToken, "the name of a superclass is not followed by parentheses", &[
        "'extends implements' $type«( )→»",
    ]),
    Mistake::new(UnexpectedToken, "Java writes `enum class` as `enum`", &["enum «class →»$name"]),
    Mistake::new(UnexpectedToken, "Java has no `$wrong`", &[
        "«'virtual override internal async unsigned signed extern inline unsafe partial ref out' →»$type $name",
    ]).when(type_may_be_type).fix_if(never),
    Mistake::new(UnexpectedToken, "each Java member has its own `public` or `private`, with no `:`", &[
        "'public private protected' «:→»",
    ]).fix_if(never),
    Mistake::new(WrongToken, "Java has no `$wrong`: it has classes and records, in packages", &[
        "«'struct namespace object'→class» $name {",
    ]).fix_if(never),
    Mistake::new(UnexpectedToken, "Java has no pointers", &["$primitive «'* &'→» $name"]).fix_if(never),
    Mistake::new(InvalidDeclaration, "Java has no properties: write a field and methods for it", &[
        "$name «{ get ; set ; }→;»", "$name «{ get ; }→;»",
    ]).across_lines().fix_if(never),
    Mistake::new(UnexpectedToken, "the name of a class is not followed by parentheses", &[
        "'class interface enum' $name«( )→»", "'class interface enum' $name «( )→»",
    ]),
    Mistake::new(UnexpectedToken, "a class has no parameters: they belong to its constructor", &[
        "class $name «$group→»",
    ]).help("a `record` does list its components after its name").fix_if(never),
    Mistake::new(WrongToken, "Java writes this `:` as `implements`", &["class $name« : → implements »$type"])
        .when(type_is_interface),
    Mistake::new(WrongToken, "Java writes this `:` as `extends`", &["interface $name« : → extends »$type"]),
    Mistake::new(WrongToken, "Java writes this `:` as `extends` or `implements`", &[
        "class $name« : → extends »$type",
    ]).fix_if(type_is_class),
    Mistake::new(MissingSyntax, "this method needs a return type", &["«→void »$name $group {"])
        .help("a constructor must have the name of its class").across_lines().when(is_void_method),
    Mistake::new(MissingToken, "a method needs parentheses, even with no parameters", &[
        "void $name«→()» {", "$type $name«→()» { return",
    ]).across_lines(),
    Mistake::new(UnexpectedToken, "a method without parameters has empty parentheses", &["( «void→» )"]),
    Mistake::new(InvalidParameter, "a Java parameter cannot have a default value", &[
        "'( ,' $type $name «= $expr→» ', )'",
    ]).help("write a second method without this parameter, which calls this one").fix_if(never),
    Mistake::new(MissingSyntax, "each parameter needs a type of its own", &[
        "$type $name , «→$type »$name2 ', )'",
    ]).when(name2_looks_like_variable).fix_if(never),
    Mistake::new(RestrictedName, "`$wrong` is a keyword, and cannot be used as a name", &[
        "$type «$keyword→name» '= ; , ) :'",
    ]).help("choose another name").when(type_looks_like_type).fix_if(never),
    Mistake::new(RestrictedName, "a name cannot start with a digit", &["$type «$number$name→name»"])
        .when(type_looks_like_type).fix_if(never),
    Mistake::new(UnexpectedToken, "a name cannot have a space or a hyphen in it", &[
        "$type «$name $name2→$joined» '= ; ('", "$type «$name-$name2→$joined» '= ; ('",
    ]).when(is_split_name).fix_if(joined_name_is_used),
];

#[rustfmt::skip]
const ARRAYS: &[Mistake] = &[
    Mistake::new(InvalidType, "the size of an array is not part of its type", &[
        "$type $name [«$expr→»]«→ = new $type[$expr]» ;",
        "$type $name [«$expr→»] [«$expr2→»]«→ = new $type[$expr][$expr2]» ;",
        "$type [«$expr→»] $name«→ = new $type[$expr]» ;",
        "$type [«$expr→»] [«$expr2→»] $name«→ = new $type[$expr][$expr2]» ;",
    ]).help("give it where the array is created").when(starts_statement),
    Mistake::new(InvalidType, "the size of an array is not part of its type", &[
        "[«$expr→»] = new $type [$expr2]", "[«$expr→»] $name = new $type [$expr2]",
    ]).help("the new array gives the size").fix_if(sizes_agree),
    Mistake::new(InvalidType, "the size of an array is not part of its type", &[
        "[«$number→»] = { $list }", "[«$number→»] $name = { $list }",
    ]).help("the initializer gives the size").fix_if(size_fits_list),
    Mistake::new(InvalidExpression, "a bare `{ ... }` can only initialize a declaration", &[
        "«→new $element[] »{ $list }",
    ]).help("write the type, as in `new int[] { ... }`").when(is_array_value).fix_if(element_type_fits),
    Mistake::new(WrongToken, "the elements of an array are written in braces", &[
        "«[→{» $list «]→}»", "«(→{» $list «)→}» ;",
    ]).when(starts_value).fix_if(initializes_array),
    Mistake::new(WrongToken, "the size of a new array is written in square brackets", &[
        "new $primitive «(→[» $expr «)→]»",
    ]),
    Mistake::new(MissingToken, "a new array needs `[]` after its type", &["new $primitive«→[]» {"]),
    Mistake::new(MissingToken, "an array is created with `new`", &["= «→new »$primitive [ $expr ]"]),
    Mistake::new(WrongToken, "each index has its own brackets, as in `a[i][j]`", &["[ $expr«, →][»$expr2 ]"]),
    Mistake::new(UnexpectedToken, "an array is passed by its name alone, without `[]`", &["$name«[]→» ', )'"])
        .when(is_argument),
];

#[rustfmt::skip]
const CALLS: &[Mistake] = &[
    Mistake::new(UnexpectedToken, "an argument is written without its type", &[
        "«$type →»$name ', )'", "«$type →»$name«[]→» ', )'",
    ]).when(is_typed_argument).fix_if(name_is_declared_with_type),
    Mistake::new(UnexpectedToken, "a value is returned without its type", &["return «$type →»$name ;"])
        .when(type_looks_like_type).fix_if(name_is_declared_with_type),
    Mistake::new(WrongToken, "the arguments of a call are written in parentheses", &[
        ". 'print println printf'«'{ ['→(»$list«'} ]'→)» ;",
    ]),
    Mistake::new(MissingToken, "a `.` is needed before the name of the method", &[
        "System . 'out err'« →.»$name (",
    ]),
    Mistake::new(WrongToken, "type arguments come before the parentheses", &[
        "new $name«$group <$list>→<$list>$group» '; ) ,'",
    ]),
    Mistake::new(WrongToken, "Java writes a lambda as `(a, b) -> { ... }`", &["«function $group→() ->» {"])
        .when(starts_value).fix_if(never),
    Mistake::new(UnexpectedToken, "Java has no named arguments", &["«$name : →»"])
        .when(is_argument).fix_if(never),
    Mistake::new(UnexpectedToken, "Java passes every argument by value, and has no `$wrong`", &[
        "«'ref out &' →»$name ', )'",
    ]).when(is_argument).fix_if(never),
    Mistake::new(MissingToken, "the arguments of a call must be in parentheses", &[
        "'print println printf'« →(»$list«→)» ;",
    ]).when(has_bare_arguments).fix_if(is_print_call),
    Mistake::new(MissingToken, "`new` needs parentheses after the class, even with no arguments", &[
        "new $type«→()» ;",
    ]),
    Mistake::new(WrongToken, "a Java cast has the type in parentheses: `($primitive) value`", &[
        "«$primitive→($primitive) »$group",
    ]).fix_if(converts_number),
];

#[rustfmt::skip]
const LITERALS: &[Mistake] = &[
    Mistake::new(InvalidNumber, "a number cannot have a comma in it", &[
        "«$number,$number2,$number3,$number4→$number$number2$number3$number4»",
        "«$number,$number2,$number3→$number$number2$number3»", "«$number,$number2→$number$number2»",
    ]).help("`_` can separate its digits").when(has_thousands).fix_if(is_whole_number),
    Mistake::new(InvalidNumber, "a number cannot have a space in it", &[
        "= «$number $number2 $number3→$number$number2$number3» ;", "= «$number $number2→$number$number2» ;",
    ]).help("`_` can separate its digits").when(has_thousands),
    Mistake::new(InvalidNumber, "the decimal separator is `.`, not `,`", &["«$number,$number2→$number.$number2»"])
        .when(is_floating),
    Mistake::new(MissingToken, "a product needs a `*`", &["$number«→ * »$name", "$group«→ * »$name"])
        .when(name_is_factor).fix_if(is_clear_product),
    Mistake::new(MissingToken, "a product needs a `*`", &["$number«→ * »(", "$group«→ * »(", "$group«→ * »$number"])
        .when(is_not_call).fix_if(is_clear_product),
    Mistake::new(MissingToken, "an operator is missing here, such as the `*` of a product", &[
        "$number«→ *» $name",
    ]).when(is_spaced_factor).fix_if(never),
    Mistake::new(InvalidNumber, "`$name` is no suffix of a number", &["$number«$name→»"]).fix_if(never),
    Mistake::new(InvalidLiteral, "Java strings have no prefix, and fill in no values", &[
        "«'f r u s L $ @'→»$string",
    ]).help("use `+` or `String.format`").fix_if(never),
    Mistake::new(InvalidLiteral, "a quote inside a string needs a backslash", &[
        "«$string$words$string2→$quoted»",
    ]).when(words_are_text).fix_if(quotes_are_not_doubled),
    Mistake::new(MissingToken, "a `+` is needed to join a string to a value", &[
        "$string«→ + »$operand", "$operand«→ + »$string", "$string«→ +» $operand", "$operand«→ +» $string",
    ]).across_lines().when(is_concatenation).fix_if(is_clear_concatenation),
];
