use crate::check::{front_end, tests};
use crate::{Diagnostic, Dialect, Source};

/// A deck, with `;;` for each line end.
fn source(name: &str, text: &str) -> Source {
    Source::new(name, text.replace(";;", "\n").as_bytes())
}

/// Each message about `deck`, after its file and line. No dialect is named.
fn messages(deck: &str, find: impl FnMut(&str, &str) -> Option<Source>) -> Vec<String> {
    let source = source("deck", deck).with_includes(None, find);
    let all = front_end(&source, None).map_or_else(|all| all, |(_, warnings)| warnings);
    let show = |one: &Diagnostic| {
        let (file, line) = source.locate(one.line(&source));
        format!("{file}:{line} {:?}: {}", one.severity, one.message)
    };
    all.iter().map(show).collect()
}

#[test]
fn sound_decks_are_detected_without_a_word() {
    for deck in [
        "/comp d, xref;;/+ run=(size=8K, nocc);;write(1).",
        "begin write(1.5;;/ 2) end.;;/EX 'it''s';;/ 1;;/COMM x;;/ST;;anything",
        "/GLOBAL LONG;;comment a;;/SPACE 2;;b; write(1).;;/EOF",
        "/COMPILE DECK;;procedure p;  .;;/COMPILE;;procedure q; .",
        "/COMPILE;;write(1).;;/FLUSH;;/COMPILE;;write(2).",
    ] {
        assert_eq!(messages(deck, |_, _| None), [""; 0], "{deck}");
    }
}

#[test]
#[rustfmt::skip]
fn records_and_parameters_are_honoured_or_named() {
    for (deck, message) in [
        ("/CMD CREATE X;;write(1).", "deck:1 Error: `/CMD` exists only on MTS itself"),
        ("/COMPILE SYN;;write(1).", "deck:1 Error: `SYNTAX` is not supported"),
        ("/COMPILE FAST;;write(1).", "deck:1 Error: `FAST` is not a parameter of this record"),
        ("/COMPILE ET=2S;;write(1).", "deck:1 Warning: `ETIME` has no effect"),
        ("/COMPILE;;write(1).;;/EXECUTE LONG", "deck:3 Error: `LONG` is not a parameter of this record"),
        ("/COMPILE;;write(1).;;/+ LONG", "deck:3 Error: `/+` can only follow `/COMPILE`"),
        ("/EXECUTE", "deck:1 Error: there is no program to execute"),
        ("/COPY", "deck:1 Error: `/COPY` needs a file's name"),
        ("/COMPILE;;write(1).;;/EOF;;1;;2", "deck:4 Warning: this is neither program text nor data"),
        ("/COMPILE;;write(1).;;/EOF;;/COMPILE;;write(2).", "deck:2 Warning: the deck never executes this program"),
        ("/COMPILE;;/LIST;;write(u).", "deck:3 Error: `u` is not declared"),
    ] {
        assert_eq!(messages(deck, |_, _| None), [message], "{deck}");
    }
}

#[test]
fn a_deck_without_a_program_is_refused() {
    for deck in ["", "/STOP", "/COMPILE", "/COMPILE ET=1", "/FLUSH;;/EOF"] {
        let checked = front_end(&source("deck", deck), Some(Dialect::Mts));
        assert!(checked.is_err(), "{deck}");
    }
}

#[test]
fn long_reaches_declarations_constants_and_predeclared_names() {
    let deck = "/COMPILE LONG\nbegin real x; write(x, 1.5, sqrt(x), epsilon) end.";
    let program = format!("{:?}", tests::program(deck, Dialect::Mts));
    assert_eq!(program.matches("\".long_item\"").count(), 4);
    assert!(program.contains("LONGEPSILON"));
}

#[test]
fn includes_have_limits() {
    let deck = "/COPY 0;;write(1).";
    let itself = |name: &str, _: &str| Some(source(name, ";;/COPY 0"));
    assert_eq!(
        messages(deck, itself),
        ["0:2 Error: the file `0` includes itself"]
    );
    let next = |name: &str| format!("/COPY {}\n", name.parse::<u32>().unwrap() + 1);
    assert_eq!(
        messages(deck, |name, _| Some(source(name, &next(name)))),
        ["15:1 Error: the file `16` would nest includes more than 16 deep"]
    );
    let wide = |name: &str, _: &str| match name {
        "0" => Some(source(name, &"/COPY E\n".repeat(1000))),
        _ => Some(source(name, "")),
    };
    assert_eq!(
        messages(deck, wide),
        ["0:1000 Error: the file `E` would make more than 1000 includes"]
    );
}

#[test]
fn an_included_file_cannot_steer_the_deck() {
    let find = |name: &str, _: &str| Some(source(name, "begin;;/STOP;;write(1)"));
    assert_eq!(
        messages("/COPY A;;end.", find),
        ["A:2 Warning: `/STOP` is ignored in an included file"]
    );
}
