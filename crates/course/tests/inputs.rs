//! What a figure's controls make of an address, and what they say when they refuse it.

use course::address::Query;
use course::figure::{Inputs, Param};
use course::figures::common::{D, FORM, L, TEMP, rr};
use course::{Lang, unit};
use plot::rich;

static PARAMS: &[Param] =
    &[D.unit(unit::MM), TEMP, rr(0.0), FORM, L.shown_when(|inputs| inputs.choice("form") == "3.7")];

fn read(query: &str) -> Inputs {
    Inputs::read(PARAMS, &Query::parse(query))
}

fn refusals(query: &str) -> Vec<String> {
    read(query).problems(Lang::En).iter().map(|problem| rich::plain(&problem.message).replace('\u{a0}', " ")).collect()
}

#[test]
fn a_value_that_no_pipe_has_is_refused_with_its_cause() {
    for (query, ending) in [
        ("d=-0.1", "Diameter D: It must be positive."),
        ("d=0", "It must be positive."),
        ("rr=-1", "It must be zero or positive."),
        ("rr=2", "at most 0.5. The roughness would be larger than the pipe’s radius."),
        ("temp=150", "at most 100 °C. Water is not liquid there."),
        ("temp=-1", "at least 0 °C. Water is not liquid there."),
        ("d=wide", "“wide” is not a number."),
        ("form=4", "The choices are 3.71, 3.7, 1.14, 1.74."),
    ] {
        assert!(matches!(&refusals(query)[..], [one] if one.ends_with(ending)), "{:?}", refusals(query));
    }
}

#[test]
fn a_refused_value_stays_in_its_field_while_the_default_stands_in() {
    for (query, field, value) in [("", "300", 0.3), ("d=15cm", "150", 0.15), ("d=-1", "-1000", 0.3), ("d=x", "x", 0.3)]
    {
        assert_eq!((read(query).field(&PARAMS[0]), read(query).number("d")), (field.into(), value));
    }
}

#[test]
fn a_control_that_is_not_shown_is_not_checked() {
    assert_eq!(["l=-1", "l=-1&form=3.7"].map(|query| refusals(query).len()), [0, 1]);
}
