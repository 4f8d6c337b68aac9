//! Finds classes by their simple names, in all packages, without reading any.

use nova_java_db::{Db, LibraryInput, Module};
use rustc_hash::FxHashMap;

use super::shards;
use crate::Name;

/// The packages, in order, in which a module's files or libraries have a class of this simple name.
pub fn packages_with_class(db: &Db, module: Module, name: Name) -> Vec<Name> {
    let mut packages = Vec::new();
    for_each_top_level_class(db, module, name.as_str(), |package, class| {
        packages.extend((name == class).then_some(package));
    });
    packages.sort_unstable();
    packages.dedup();
    packages
}

/// Calls `visit` with the package and the simple name of each top-level class that starts with the
/// first letter of `word`, in either case. They are those of a module's files and libraries,
/// whatever their access.
pub fn for_each_top_level_class<'db>(
    db: &'db Db,
    module: Module,
    word: &str,
    mut visit: impl FnMut(Name, &'db str),
) {
    let (settings, initial) = (module.settings(db), Initial::of(word));
    for ((owner, package), classes) in shards(db).flat_map(|shard| &shard.packages) {
        if *owner == module || settings.dependencies.contains(owner) {
            let names = classes.iter().map(|it| it.0.as_str());
            names.filter(|it| Initial::of(it) == initial).for_each(|it| visit(*package, it));
        }
    }
    for &library in settings.platform.iter().chain(&settings.libraries) {
        for (package, names) in top_level_names(db, library).get(&initial).into_iter().flatten() {
            names.split_terminator(' ').for_each(|name| visit(*package, name));
        }
    }
}

/// The first byte of a name, in lower case.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Initial(Option<u8>);

impl Initial {
    fn of(name: &str) -> Initial {
        Initial(name.as_bytes().first().map(u8::to_ascii_lowercase))
    }
}

/// Packages, each with the names of some of its top-level classes between spaces.
type ClassNames = Vec<(Name, String)>;

/// Completion reads those of one initial on each keystroke.
#[salsa::tracked]
fn top_level_names(
    db: &dyn salsa::Database,
    library: LibraryInput,
) -> FxHashMap<Initial, ClassNames> {
    let mut by_initial = FxHashMap::<Initial, ClassNames>::default();
    for package in library.classes(db).packages() {
        let package_name = Name::new(package.name());
        for (name, _) in package.classes().filter(|it| !it.0.contains(['$', ' '])) {
            let packages = by_initial.entry(Initial::of(name)).or_default();
            match packages.last_mut() {
                Some((last, names)) if *last == package_name => names.extend([" ", name]),
                _ => packages.push((package_name, name.to_owned())),
            }
        }
    }
    by_initial
}
