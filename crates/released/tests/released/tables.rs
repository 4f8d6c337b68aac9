//! Macros whose tables compile only while the items in them are unchanged.

use std::panic::{RefUnwindSafe, UnwindSafe};

/// All five auto traits.
pub(crate) trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

/// `Type: Trait, Trait;`
macro_rules! implements {
    ($($ty:ty: $($bound:path),+;)*) => {$(
        const _: fn() = {
            fn check<T: $($bound +)+>() {}
            check::<$ty>
        };
    )*};
}

/// `path: Type;` for a constant, a function, or a variant, whose type is that of its constructor.
macro_rules! values {
    ($($value:path: $ty:ty;)*) => {$(const _: $ty = $value;)*};
}

/// `Struct { field: Type }`. A raw pointer does not coerce, so the type must be exact.
macro_rules! fields {
    ($($owner:ty { $($field:ident: $ty:ty),+ })*) => {$($(
        const _: fn(&mut $owner) -> *mut $ty = |it| &raw mut it.$field;
    )+)*};
}

/// `Enum { Unit, Tuple(Type) }`
macro_rules! variants {
    ($($owner:ident { $($variant:ident $(($($ty:ty),+))?),+ })*) => {$($(
        variants!(@one $owner $variant $($($ty),+)?);
    )+)*};
    (@one $owner:ident $variant:ident) => { const _: $owner = $owner::$variant; };
    (@one $owner:ident $variant:ident $($ty:ty),+) => {
        const _: fn($($ty),+) -> $owner = $owner::$variant;
    };
}

/// `Type = Type;` for an alias or a re-export.
macro_rules! same_types {
    ($($a:ty = $b:ty;)*) => {$(const _: fn(*mut $a) -> *mut $b = |it| it;)*};
}
