//! Whether an earlier pattern of a switch matches all that a label does (JLS 14.11.1, 14.30.3).

use nova_java_hir::{Site, with_stack};
use rustc_hash::FxHashMap;

use super::patterns::Matched;
use crate::Env;
use crate::classes::Class;

#[derive(Default)]
pub(super) struct EarlierPatterns<'a> {
    all: Vec<(Matched<'a>, Site)>,
    /// Places in `all`, by the class of the pattern's type if it has one.
    by_class: FxHashMap<Option<Class<'a>>, Vec<usize>>,
}

impl<'a> EarlierPatterns<'a> {
    pub(super) fn len(&self) -> usize {
        self.all.len()
    }

    pub(super) fn push(&mut self, pattern: Matched<'a>, site: Site) {
        self.by_class.entry(pattern.ty.class()).or_default().push(self.all.len());
        self.all.push((pattern, site));
    }

    pub(super) fn truncate(&mut self, len: usize) {
        for (pattern, _) in self.all.drain(len..) {
            self.by_class.entry(pattern.ty.class()).or_default().pop();
        }
    }

    /// The first that dominates `label`. Of those with a class, only a supertype's can.
    pub(super) fn dominating(&self, env: &'a Env<'a>, label: Matched<'a>) -> Option<Site> {
        let dominates = |&index: &usize| self.all[index].0.dominates(env, label);
        let first = match label.ty.class() {
            Some(class) => {
                let keys = env.hierarchy(class).classes.iter().map(|&it| Some(it)).chain([None]);
                keys.filter_map(|it| self.by_class.get(&it)?.iter().copied().find(dominates)).min()
            }
            None => (0..self.all.len()).find(dominates),
        };
        first.map(|index| self.all[index].1)
    }
}

impl<'a> Matched<'a> {
    /// Whether this matches all that `other` does.
    fn dominates(self, env: &'a Env<'a>, other: Matched<'a>) -> bool {
        env.covers(self.ty, other.ty)
            && self.components.is_none_or(|own| {
                other.components.is_some_and(|theirs| {
                    own.iter().zip(theirs).all(|(a, &b)| with_stack(|| a.dominates(env, b)))
                })
            })
    }
}
