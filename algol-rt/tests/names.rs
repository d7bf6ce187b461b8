//! Name parameters, used as translated code uses them: with no type annotations.

use std::cell::Cell;

use algol_rt::{Array, Name, name};

#[derive(Debug, PartialEq)]
struct Jump;

fn bump(x: &dyn Name<f64>) {
    x.set(x.get() + 1.5);
}

fn try_bump(x: &dyn Name<f64, Jump>) -> Result<(), Jump> {
    x.try_locate()?.set(x.try_get()? + 1.5);
    Ok(())
}

fn subscript(jump: bool) -> Result<i32, Jump> {
    if jump { Err(Jump) } else { Ok(1) }
}

#[test]
fn every_variable_fits_both_kinds_of_parameter() -> Result<(), Jump> {
    let mut a: Array<i32, 1> = Array::new(1..=2);
    let (a, i, k, mut x) = (a.cells(), Cell::new(2), Cell::new(0.0), 0.0);
    bump(&name::as_real(&name::element(|| &a[i.get()])));
    try_bump(&name::as_real(&name::element(|| &a[i.get()])))?;
    try_bump(&name::as_real(&name::try_element(|| {
        Ok(&a[subscript(false)?])
    })))?;
    bump(&k);
    try_bump(&k)?;
    bump(Cell::from_mut(&mut x));
    try_bump(Cell::from_mut(&mut x))?;
    assert_eq!((a[1].get(), a[2].get(), k.get(), x), (2, 4, 3.0, 3.0));
    Ok(())
}

#[test]
fn every_expression_fits_both_kinds_of_parameter() {
    let get = |x: &dyn Name<f64>| x.get();
    let try_get = |x: &dyn Name<f64, Jump>| x.try_get();
    assert_eq!(get(&name::expression(|| 1.0)), 1.0);
    assert_eq!(get(&name::as_real(&name::expression(|| 1))), 1.0);
    assert_eq!(try_get(&name::expression(|| 1.0)), Ok(1.0));
    assert_eq!(try_get(&name::try_expression(|| Ok(1.0))), Ok(1.0));
    let jumps = name::try_expression(|| Ok(subscript(true)? + 1));
    assert_eq!(try_get(&name::as_real(&jumps)), Err(Jump));
}

#[test]
fn a_place_is_fixed_before_the_value_is_known() {
    struct Frame<'a> {
        x: &'a dyn Name<f64>,
    }
    let a = Array::<f64, 1>::new(1..=2).into_cells();
    let i = Cell::new(1);
    let frame = Frame {
        x: &name::element(|| &a[i.get()]),
    };
    let place = frame.x.locate();
    i.set(2);
    place.set(7.0);
    bump(frame.x);
    assert_eq!(a.to_array().as_slice(), [7.0, 1.5]);
}

#[test]
fn conversions_nest() {
    let x = Cell::new(0.6);
    bump(&name::as_real(&name::as_integer(&x)));
    assert_eq!(x.get(), 3.0);
}

#[test]
#[should_panic(expected = "argument is not a variable")]
fn assigning_an_expression_faults_without_evaluating_it() {
    let x: &dyn Name<f64> = &name::expression(|| panic!("evaluated"));
    x.set(1.0);
}
