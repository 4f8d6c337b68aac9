//! The diagnostic codes, which users write in settings and scripts.

use nova_java_syntax::DiagnosticCode;

const CODES: &[(DiagnosticCode, &str)] = &[
    (DiagnosticCode::InvalidCharacter, "invalid-character"),
    (DiagnosticCode::InvalidEscape, "invalid-escape"),
    (DiagnosticCode::InvalidLiteral, "invalid-literal"),
    (DiagnosticCode::InvalidNumber, "invalid-number"),
    (DiagnosticCode::NumberOutOfRange, "number-out-of-range"),
    (DiagnosticCode::UnclosedLiteral, "unclosed-literal"),
    (DiagnosticCode::UnclosedComment, "unclosed-comment"),
    (DiagnosticCode::MergeConflict, "merge-conflict"),
    (DiagnosticCode::IgnoredText, "ignored-text"),
    (DiagnosticCode::MissingToken, "missing-token"),
    (DiagnosticCode::MissingSyntax, "missing-syntax"),
    (DiagnosticCode::UnexpectedToken, "unexpected-token"),
    (DiagnosticCode::WrongToken, "wrong-token"),
    (DiagnosticCode::MisspelledKeyword, "misspelled-keyword"),
    (DiagnosticCode::UnclosedDelimiter, "unclosed-delimiter"),
    (DiagnosticCode::UnopenedDelimiter, "unopened-delimiter"),
    (DiagnosticCode::NotAStatement, "not-a-statement"),
    (DiagnosticCode::MisplacedStatement, "misplaced-statement"),
    (DiagnosticCode::MisplacedDeclaration, "misplaced-declaration"),
    (DiagnosticCode::InvalidModifier, "invalid-modifier"),
    (DiagnosticCode::InvalidAnnotation, "invalid-annotation"),
    (DiagnosticCode::InvalidDeclaration, "invalid-declaration"),
    (DiagnosticCode::InvalidParameter, "invalid-parameter"),
    (DiagnosticCode::InvalidType, "invalid-type"),
    (DiagnosticCode::InvalidExpression, "invalid-expression"),
    (DiagnosticCode::InvalidPattern, "invalid-pattern"),
    (DiagnosticCode::InvalidSwitch, "invalid-switch"),
    (DiagnosticCode::RestrictedName, "restricted-name"),
    (DiagnosticCode::FeatureUnavailable, "feature-unavailable"),
    (DiagnosticCode::PreviewDisabled, "preview-disabled"),
    (DiagnosticCode::FeatureWithdrawn, "feature-withdrawn"),
    (DiagnosticCode::DivisionByZero, "division-by-zero"),
    (DiagnosticCode::NestingTooDeep, "nesting-too-deep"),
    (DiagnosticCode::FileTooLarge, "file-too-large"),
    (DiagnosticCode::TooManyErrors, "too-many-errors"),
];

#[test]
fn codes_keep_their_text() {
    for &(code, text) in CODES {
        assert_eq!((code.as_str(), &*code.to_string()), (text, text));
        assert!(DiagnosticCode::ALL.contains(&code));
    }
}
