//! The table `parameters`, and the settings that change it from outside.

use active_flux_formula::text::{Entry, Origin, Result, Value, closest};
use itertools::Itertools;

use super::algebra::Algebra;

/// The named numbers of a file.
pub(super) struct Parameters {
    all: Vec<(String, Entry)>,
    /// How many of them the file declares. Settings have added the others.
    declared: usize,
}

impl Parameters {
    /// Gives each its value, from the last of the `NAME=VALUE` settings or else from the file.
    pub fn define(table: Option<&Entry>, settings: &[&str], algebra: &mut Algebra) -> Result<Self> {
        let mut all = table.map_or(Ok(&[][..]), Entry::members)?.to_vec();
        let declared = all.len();
        for &setting in settings {
            let origin = Origin::Setting(setting.into());
            let Some((name, value)) = setting.split_once('=') else {
                let fault = origin.error("this setting does not have the form NAME=VALUE", 0);
                return Err(fault.help("write it like `--set kappa=1/2`"));
            };
            let name = name.trim().trim_start_matches("parameters.").to_owned();
            let entry = Entry {
                key: Entry::member_key("parameters", &name),
                value: Value::Text(value.trim().trim_matches('"').to_owned()),
                origin,
            };
            match all.iter_mut().find(|(other, _)| *other == name) {
                Some((_, old)) => *old = entry,
                None => all.push((name, entry)),
            }
        }
        algebra.define(&all)?;
        all.iter()
            .try_for_each(|(_, entry)| algebra.constant(entry).map(drop))?;
        Ok(Self { all, declared })
    }

    /// Refuses a setting that the file neither declares nor uses.
    pub fn require_known(&self, algebra: &Algebra) -> Result {
        let (declared, added) = self.all.split_at(self.declared);
        let Some((name, entry)) = added.iter().find(|(name, _)| !algebra.used.contains(name))
        else {
            return Ok(());
        };
        let names = || declared.iter().map(|(name, _)| name.as_str());
        let fault = entry
            .origin
            .error(format!("the scheme has no parameter `{name:.40}`"), 0);
        Err(fault.help(match closest(name, names()) {
            Some(near) => format!("did you mean `{near}`?"),
            None if declared.is_empty() => {
                "declare it under [parameters], and use it in a formula".to_owned()
            }
            None => format!("its parameters are {}", names().join(", ")),
        }))
    }
}
