//! The options that a build hands to javac, as far as they change what sources mean.

use crate::{Export, Module};

const OLDEST_RELEASE: u32 = 8;

/// Reads `17` or `1.8`. Code for an older release than Nova knows is read as the oldest it does.
pub(crate) fn parse_release(text: &str) -> Option<u32> {
    let release: u32 = text.strip_prefix("1.").unwrap_or(text).parse().ok()?;
    Some(release.max(OLDEST_RELEASE))
}

/// Changes `module` as `arguments` ask.
pub(crate) fn apply(arguments: &[String], module: &mut Module) {
    let mut words = arguments.iter().flat_map(|argument| argument.split_whitespace());
    while let Some(word) = words.next() {
        let (option, attached) = word.split_once('=').map_or((word, None), |it| (it.0, Some(it.1)));
        let mut value = || attached.or_else(|| words.next());
        match option {
            "--enable-preview" => module.preview = true,
            "--add-exports" => module.add_exports.extend(value().and_then(Export::parse)),
            "--add-modules" | "--add-reads" => {
                // The second names the reader before a `=`.
                let list = value().and_then(|it| it.rsplit('=').next()).unwrap_or_default();
                // A named module is never kept from the class path.
                let names = list.split(',').filter(|it| !matches!(*it, "" | "ALL-UNNAMED"));
                module.add_modules.extend(names.map(str::to_owned));
            }
            "-encoding" => {
                module.encoding = value().and_then(|it| it.parse().ok()).or(module.encoding)
            }
            "--release" | "--source" | "-source" => {
                if let Some(release) = value().and_then(parse_release) {
                    module.release = Some(release);
                    module.source_only = option != "--release";
                }
            }
            _ => {}
        }
    }
}
