//! What checking finds: the meaning of each name, and the problems.

use nova_java_db::File;
use nova_java_diagnostic::{DiagnosticCode, Severity};
use nova_java_hir::{BodyId, ClassId, Name, Site};

use crate::classes::{Class, Field, Method};
use crate::names::Local;
use crate::types::{Ty, Var};

/// The piece of lowered code that a [`Site`] belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub enum Origin {
    /// The package, imports and module of a file.
    Header(File),
    /// The declaration of a top-level or member class.
    Class(ClassId),
    /// A body, with its local classes.
    Body(BodyId),
}

impl Origin {
    /// Its source file.
    pub fn file(self) -> Option<File> {
        match self {
            Origin::Header(file) => Some(file),
            Origin::Class(class) | Origin::Body(BodyId { class, .. }) => class.file(),
        }
    }
}

/// A place in the source that survives edits elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Location {
    /// The code that it is in.
    pub origin: Origin,
    /// Where in that.
    pub site: Site,
}

/// What a name stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Meaning<'a> {
    /// A package, by its whole name.
    Package(Name),
    /// A class or interface.
    Class(Class<'a>),
    /// A type parameter.
    TypeVariable(Var<'a>),
    /// A field, an enum constant or a record component.
    Field(Field<'a>),
    /// A method or a constructor.
    Method(Method<'a>),
    /// A local variable, a parameter or a pattern binding.
    Local(Local<'a>),
    /// A label, and where it is declared.
    Label(Name, &'a Location),
}

/// How a name stands to its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It declares it.
    Declaration,
    /// It uses it.
    Use,
    /// It is an import of several members, of which this is one.
    Import,
    /// It is in code that does not type, and this is among the likeliest meanings.
    Candidate,
    /// It means this, unless it means something that cannot be seen, such as a member of a missing
    /// supertype. That is no answer to show, but a rename must not pass it over.
    Uncertain,
}

/// A name in the source.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence<'a> {
    /// The name. A constructor is used at its `new`, `this` or `super`.
    pub site: Site,
    /// What it stands for.
    pub meaning: Meaning<'a>,
    /// How.
    pub role: Role,
}

/// A diagnostic whose places are not yet offsets.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub(crate) code: DiagnosticCode,
    pub(crate) location: Location,
    pub(crate) message: String,
    pub(crate) label: Option<String>,
    pub(crate) help: Option<String>,
    /// Those in another file are left out of the diagnostic.
    pub(crate) related: Vec<(Location, String)>,
}

impl Problem {
    pub(crate) fn new(
        code: DiagnosticCode,
        location: Location,
        message: impl Into<String>,
    ) -> Problem {
        Problem {
            code,
            location,
            message: message.into(),
            label: None,
            help: None,
            related: Vec::new(),
        }
    }

    pub(crate) fn is_error(&self) -> bool {
        self.code.severity() == Severity::Error
    }

    pub(crate) fn label(&mut self, label: impl Into<String>) -> &mut Problem {
        self.label = Some(label.into());
        self
    }

    pub(crate) fn help(&mut self, help: impl Into<String>) -> &mut Problem {
        self.help = Some(help.into());
        self
    }

    pub(crate) fn related(
        &mut self,
        location: Location,
        message: impl Into<String>,
    ) -> &mut Problem {
        self.related.push((location, message.into()));
        self
    }

    /// Suggests the one of `names` that is nearest to `wrong`, if any is near.
    pub(crate) fn suggest(
        &mut self,
        wrong: Name,
        names: impl IntoIterator<Item = Name>,
    ) -> &mut Problem {
        if let Some(near) = nearest_name(wrong.as_str(), names) {
            self.help(format!("did you mean `{near}`?"));
        }
        self
    }
}

/// The name that differs least from `wrong`, by at most a third of its letters or by case alone.
pub fn nearest_name(wrong: &str, names: impl IntoIterator<Item = Name>) -> Option<Name> {
    const LONGEST_COMPARED: usize = 100;
    let allowed = wrong.len() / 3;
    let distance = |name: Name| match name.as_str() {
        text if text.eq_ignore_ascii_case(wrong) => Some(0),
        text if text.len().abs_diff(wrong.len()) > allowed || text.len() > LONGEST_COMPARED => None,
        text => Some(strsim::osa_distance(wrong, text)).filter(|&it| it <= allowed),
    };
    let near = names.into_iter().filter(|name| *name != wrong);
    near.filter_map(|name| Some((distance(name)?, name))).min().map(|(_, name)| name)
}

/// The findings in the code of one [`Origin`].
pub(crate) struct Report<'a> {
    pub(crate) origin: Origin,
    pub(crate) names: Vec<Occurrence<'a>>,
    /// The types of the variables that are declared without one.
    pub(crate) inferred_variables: Vec<Local<'a>>,
    /// Each type that is written, by its site.
    pub(crate) written_types: Vec<(Site, Ty<'a>)>,
    pub(crate) problems: Vec<Problem>,
}

impl<'a> Report<'a> {
    pub(crate) fn new(origin: Origin) -> Report<'a> {
        let (names, inferred_variables, written_types, problems) = Default::default();
        Report { origin, names, inferred_variables, written_types, problems }
    }

    pub(crate) fn at(&self, site: Site) -> Location {
        Location { origin: self.origin, site }
    }

    #[inline]
    pub(crate) fn note(&mut self, site: Site, meaning: Meaning<'a>, role: Role) {
        if site != Site::NONE {
            self.names.push(Occurrence { site, meaning, role });
        }
    }

    pub(crate) fn last_meaning(&self) -> Option<Meaning<'a>> {
        self.names.last().map(|it| it.meaning)
    }

    pub(crate) fn error(
        &mut self,
        code: DiagnosticCode,
        site: Site,
        message: impl Into<String>,
    ) -> &mut Problem {
        self.error_at(code, self.at(site), message)
    }

    #[cold]
    pub(crate) fn error_at(
        &mut self,
        code: DiagnosticCode,
        location: Location,
        message: impl Into<String>,
    ) -> &mut Problem {
        self.problems.push_mut(Problem::new(code, location, message))
    }
}
