//! What a stub needs to know about the supertypes of its classes.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::{ClassFile, Library, Type};

/// More supertypes than this count as unknown.
const MAX_SUPERTYPES: usize = 10_000;

/// Shared, so that each of its blocks is inflated once.
static JDK: LazyLock<Library> = LazyLock::new(Library::built_in);

#[derive(Default)]
pub(super) struct Supertypes {
    /// The simple names of their member classes, which hide imports.
    pub(super) member_names: FxHashSet<String>,
    /// One is in neither the library nor the JDK, and so may have a member class of any name.
    pub(super) has_unknown: bool,
    /// The binary names of the classes that they permit.
    permitted: FxHashSet<String>,
}

impl Supertypes {
    pub(super) fn of(classes: &[ClassFile<'_>], library: &Library) -> Supertypes {
        let mut found = Supertypes::default();
        let mut seen = FxHashSet::default();
        let mut pending: Vec<String> = classes.iter().flat_map(direct_supertypes).collect();
        while let Some(name) = pending.pop() {
            if !seen.insert(name.clone()) {
                continue;
            }
            let bytes = [library, &JDK].into_iter().find_map(|it| it.read(it.class(&name)?).ok());
            let class = bytes.as_deref().and_then(|bytes| ClassFile::parse(bytes).ok());
            let Some(class) = class.filter(|_| seen.len() <= MAX_SUPERTYPES) else {
                found.has_unknown = true;
                continue;
            };
            let members = class.member_classes.iter().map(|it| it.simple_name.to_string());
            found.member_names.extend(members);
            found.permitted.extend(class.permitted_subclasses.iter().map(ToString::to_string));
            pending.extend(direct_supertypes(&class));
        }
        found
    }

    /// Whether the class with this binary name extends a sealed one.
    pub(super) fn permit(&self, name: &str) -> bool {
        self.permitted.contains(name)
    }
}

fn direct_supertypes(class: &ClassFile<'_>) -> Vec<String> {
    let name = |ty: &Type<'_>| match ty {
        Type::Class(class) => Some(class.name.to_string()),
        _ => None,
    };
    class.superclass.iter().chain(&class.interfaces).filter_map(name).collect()
}
