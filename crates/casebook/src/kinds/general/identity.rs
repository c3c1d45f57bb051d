//! An identity in several letters, proved by exact expansion.

use notation::{Formula, Problem, Scope};
use poly_core::MultiPoly;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::compare::{Agreement, Cell, Finding, Form, Printed};
use crate::context::Context;
use crate::kind::{Kind, Stop};

/// The most combinations of exponents that one claim may ask for.
const MOST_INSTANCES: usize = 2_000;

/// That `expression` equals what is printed, for all values of the letters.
#[derive(Debug, Deserialize, JsonSchema)]
pub(crate) struct Identity {
    /// The side of the identity that is taken as given.
    expression: String,
    /// Meanings of letters, in order, as `F = x^3 + px + q`. `F'` is then the derivative of `F`.
    #[serde(default, rename = "where")]
    meanings: Vec<String>,
    /// Whole-number ranges for letters that stand in exponents; later ends may use earlier letters.
    #[serde(default, rename = "for")]
    ranges: Vec<LetterRange>,
    /// The letter with respect to which primes differentiate; by default `x`.
    unknown: Option<String>,
}

/// The whole numbers that a letter runs through, both ends included.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct LetterRange {
    letter: String,
    from: String,
    to: String,
}

/// One value for each of the first few ranges.
type Instance = Vec<i32>;

fn letter(text: &str) -> Result<String, Stop> {
    Scope::letter(text).ok_or_else(|| {
        Stop::invalid(format!(
            "`{text}` is not one letter; write one, as F or F_2"
        ))
    })
}

fn is_limit(problem: &Problem) -> bool {
    matches!(problem, Problem::Work | Problem::Degree)
}

/// Reads one of the claim's own fields.
fn read(scope: &mut Scope, text: &str) -> Result<Formula, Stop> {
    scope.read(text).map_err(|error| match error.problem {
        problem if is_limit(&problem) => Stop::limit(problem),
        Problem::FractionalExponent => Stop::invalid(format!(
            "in `{text}`: {}; give a letter in an exponent its range under `for`",
            error.problem
        )),
        problem => Stop::invalid(format!(
            "in `{text}`, at `{}`: {problem}",
            &text[error.span]
        )),
    })
}

impl Identity {
    fn bind(&self, scope: &mut Scope, instance: &[i32]) -> Result<(), Stop> {
        scope.clear();
        for (range, &value) in self.ranges.iter().zip(instance) {
            scope.define(&letter(&range.letter)?, MultiPoly::constant(value).into());
        }
        Ok(())
    }

    fn instances(&self, scope: &mut Scope) -> Result<Vec<Instance>, Stop> {
        let mut instances = vec![Instance::new()];
        for range in &self.ranges {
            let mut longer = Vec::new();
            for instance in instances {
                self.bind(scope, &instance)?;
                let mut end = |text: &str| {
                    read(scope, text)?.as_number().ok_or_else(|| {
                        Stop::invalid(format!(
                            "`{text}` is no number; use only earlier letters in a range"
                        ))
                    })
                };
                let ends = [end(&range.from)?.ceil(), end(&range.to)?.floor()]
                    .map(|end| end.numer().to_i32());
                let [Some(from), Some(to)] = ends else {
                    return Err(Stop::limit("a range is too long"));
                };
                longer.extend(
                    (from..=to)
                        .take(MOST_INSTANCES + 1)
                        .map(|value| [&instance[..], &[value]].concat()),
                );
                if longer.len() > MOST_INSTANCES {
                    return Err(Stop::limit(format!(
                        "the ranges hold more than {MOST_INSTANCES} combinations"
                    )));
                }
            }
            instances = longer;
        }
        if instances.is_empty() {
            Err(Stop::invalid(
                "the ranges under `for` are empty; widen them",
            ))
        } else {
            Ok(instances)
        }
    }

    /// The given side, and what the printed side lacks of it, at one instance.
    fn expand(
        &self,
        scope: &mut Scope,
        instance: &[i32],
        printed: &str,
    ) -> Result<[Formula; 2], Stop> {
        self.bind(scope, instance)?;
        for meaning in &self.meanings {
            let (name, text) = meaning.split_once('=').ok_or_else(|| {
                Stop::invalid(format!("`{meaning}` has no `=`; write it as F = x^2 + p"))
            })?;
            let formula = read(scope, text)?;
            scope.define(&letter(name)?, formula);
        }
        let given = read(scope, &self.expression)?;
        let printed = scope.read(printed).map_err(|error| {
            if is_limit(&error.problem) {
                Stop::limit(error)
            } else {
                Stop::in_cell(0, error)
            }
        })?;
        let lack = scope.difference(&given, &printed).map_err(Stop::limit)?;
        Ok([given, lack])
    }
}

impl Kind for Identity {
    fn judge(&self, printed: &Printed, _: &Context) -> Result<Finding, Stop> {
        let text = printed.text()?;
        let mut scope = Scope::new(
            &letter(self.unknown.as_deref().unwrap_or("x"))?,
            printed.decimal,
        );
        for instance in self.instances(&mut scope)? {
            let [given, lack] = self.expand(&mut scope, &instance, text)?;
            if !lack.numerator().is_zero() {
                let values = self
                    .ranges
                    .iter()
                    .zip(&instance)
                    .map(|(range, value)| format!("at {} = {value}, ", range.letter));
                let remark = format!(
                    "{}the printed side falls short by {lack}",
                    values.collect::<String>()
                );
                return Ok(Finding::single(
                    Form::Formula,
                    Cell::new(text, given, Agreement::Differs),
                )
                .remark(remark));
            }
        }
        let ranges: Vec<String> = self
            .ranges
            .iter()
            .map(|range| format!("{} from {} to {}", range.letter, range.from, range.to))
            .collect();
        let remark = if ranges.is_empty() {
            "proved by expansion".to_owned()
        } else {
            format!("expanded for {} only", ranges.join(" and "))
        };
        Ok(Finding::single(Form::Formula, Cell::new(text, text, Agreement::Agrees)).remark(remark))
    }

    fn label(&self) -> String {
        format!("expansion of {}", self.expression)
    }
}
