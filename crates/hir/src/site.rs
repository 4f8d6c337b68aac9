//! Places in the text, by number, so that lowered code stays equal when an edit moves it.

use nova_java_db::Name;
use nova_java_syntax::TextRange;

/// A place in the text. Only the [`SourceMap`] of the same class, body or header can tell where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site(u32);

impl Site {
    /// The site of what is not written anywhere: an implicit member, or a part of a class file.
    pub const NONE: Site = Site(u32::MAX);

    /// The whole declaration whose name is here. The variables of `int a, b;` share one.
    pub fn declaration(self) -> Site {
        Site(self.0.saturating_add(1))
    }
}

/// A name, and where it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ident {
    /// Empty if the name is missing or is `_`.
    pub name: Name,
    /// The identifier.
    pub site: Site,
}

impl Ident {
    /// A name that is not written anywhere.
    pub fn implicit(name: &str) -> Ident {
        Ident { name: Name::new(name), site: Site::NONE }
    }
}

/// The range of each [`Site`].
#[derive(Clone, Debug, Default)]
pub struct SourceMap {
    ranges: Vec<TextRange>,
}

impl SourceMap {
    /// Where a site is, if it is written.
    pub fn range(&self, site: Site) -> Option<TextRange> {
        self.ranges.get(site.0 as usize).copied()
    }

    pub(crate) fn add(&mut self, range: TextRange) -> Site {
        self.ranges.push(range);
        Site(self.ranges.len() as u32 - 1)
    }

    pub(crate) fn add_declaration(&mut self, name: TextRange, whole: TextRange) -> Site {
        let site = self.add(name);
        self.add(whole);
        site
    }

    pub(crate) fn reserve(&mut self, sites: usize) {
        self.ranges.reserve(sites);
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.ranges.shrink_to_fit();
    }
}
