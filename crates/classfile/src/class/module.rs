//! `module-info.class` (JVMS 4.7.25).

use super::Sections;
use crate::error::{Problem, Result};
use crate::{Exports, Module, Requires};

const TRANSITIVE: u16 = 0x0020;
/// A flag of `ModuleResolution`, which is an attribute of the JDK's own.
const DO_NOT_RESOLVE_BY_DEFAULT: u16 = 0x0001;

pub(crate) fn parse_module(bytes: &[u8]) -> Result<Module> {
    let Sections { pool, attributes, .. } = Sections::find(bytes)?;
    let mut cursor = attributes.module.ok_or(Problem::Corrupt("it declares no module"))?;
    let (name, _flags, _version) = (pool.module(cursor.u16()?)?, cursor.u16()?, cursor.u16()?);
    let requires = cursor.list(|it| {
        let (module, flags, _version) = (pool.module(it.u16()?)?, it.u16()?, it.u16()?);
        Ok(Requires { module, is_transitive: flags & TRANSITIVE != 0 })
    })?;
    let exports = cursor.list(|it| {
        let (package, _flags) = (pool.package(it.u16()?)?, it.u16()?);
        Ok(Exports { package, to: it.list(|it| pool.module(it.u16()?))? })
    })?;
    let resolution = attributes.module_resolution.map_or(Ok(0), |mut it| it.u16())?;
    let is_resolved_by_default = resolution & DO_NOT_RESOLVE_BY_DEFAULT == 0;
    Ok(Module { name, requires, exports, is_resolved_by_default })
}
