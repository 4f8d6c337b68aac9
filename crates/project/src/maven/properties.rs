//! Replaces each `${name}` in a text.

/// How many references one value may need, directly or through others.
const MAX_REFERENCES: usize = 1000;
const MAX_DEPTH: usize = 64;
const MAX_LENGTH: usize = 1 << 16;

/// A name that `lookup` does not know stays as it is, as in Maven.
pub(super) fn interpolate<'a>(
    text: &'a str,
    lookup: &dyn Fn(&str) -> Option<&'a str>,
) -> Result<String, String> {
    let mut expansion =
        Expansion { lookup, open: Vec::new(), references: 0, result: String::new() };
    expansion.append(text)?;
    Ok(expansion.result)
}

struct Expansion<'a, 'f> {
    lookup: &'f dyn Fn(&str) -> Option<&'a str>,
    /// The names whose values are being expanded.
    open: Vec<&'a str>,
    references: usize,
    result: String,
}

impl<'a> Expansion<'a, '_> {
    fn append(&mut self, mut text: &'a str) -> Result<(), String> {
        while let Some((before, rest)) = text.split_once("${")
            && let Some((name, after)) = rest.split_once('}')
        {
            self.result.push_str(before);
            match (self.lookup)(name) {
                Some(value) => self.append_value(name, value)?,
                None => self.result.extend(["${", name, "}"]),
            }
            text = after;
        }
        self.result.push_str(text);
        Ok(())
    }

    fn append_value(&mut self, name: &'a str, value: &'a str) -> Result<(), String> {
        if self.open.contains(&name) {
            return Err(format!("the property `{name}` is defined by itself"));
        }
        self.references += 1;
        self.open.push(name);
        if self.references > MAX_REFERENCES
            || self.open.len() > MAX_DEPTH
            || self.result.len() + value.len() > MAX_LENGTH
        {
            return Err(format!("the property `{}` expands too far", self.open[0]));
        }
        self.append(value)?;
        self.open.pop();
        Ok(())
    }
}
