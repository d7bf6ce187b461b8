//! Strings, used as translated code uses them.

use std::cell::Cell;

use algol_rt::{Array, Name, Text, name, text};

#[test]
fn literals_are_padded_latin_1() {
    const SIGNS: Text<5> = text("¬é→x");
    assert_eq!(SIGNS.as_latin1(), b"\xac\xe9?x ");
    assert_eq!(
        format!("{}|{SIGNS:?}", SIGNS.pad::<6>()),
        "¬é?x  |\"¬é?x \""
    );
    assert_eq!(Text::<3>::default(), "");
}

#[test]
fn comparison_pads_and_follows_ebcdic() {
    let (a, long_a) = (text::<1>("a"), text::<9>("a"));
    assert!(a == long_a && a == "a  " && "a" == long_a && a != "ab");
    assert!(a < "A" && text::<1>("Z") < "0" && "." < a && a >= long_a);
    assert!(a < text::<2>("a.") && a > "a\t" && text::<1>("é") == "é");
}

#[test]
fn exactly_the_substrings_within_a_string_are_taken() {
    let s = text::<4>("abcd");
    for offset in [i32::MIN, -1, 0, 1, 2, 3, 4, i32::MAX] {
        let taken = std::panic::catch_unwind(|| s.sub::<2>(offset)).is_ok();
        assert_eq!(taken, (0..=2).contains(&offset));
    }
    assert_eq!(s.with_sub(1, s.sub::<3>(0)), "aabc");
}

#[test]
#[should_panic(expected = "substring (0|5) is outside a string of length 4")]
fn a_substring_is_no_longer_than_its_string() {
    text::<4>("abcd").set_sub(0, text::<5>(""));
}

#[test]
fn substrings_are_arguments() {
    fn star(part: &dyn Name<Text<1>>) {
        part.set(text("*"));
    }
    fn try_star_second(part: &dyn Name<Text<2>, ()>) -> Result<(), ()> {
        let second: &dyn Name<Text<1>, ()> = &name::try_substring(part, || Ok(1));
        second.try_set(text("*"))
    }
    let line = Cell::new(text::<4>("abcd"));
    let lines = Array::<Text<3>, 1>::new(1..=1).into_cells();
    star(&name::substring(&line, || 0));
    star(&name::substring(&name::element(|| &lines[1]), || 2));
    assert_eq!(try_star_second(&name::substring(&line, || 2)), Ok(()));
    assert_eq!(line.get(), "*bc*");
    assert_eq!(lines[1].get(), "  *");
}
