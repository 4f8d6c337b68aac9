// line
/* block */ /**/ /** doc */ /*/ still */
/// one
  /// two

/// three
/* never closed
