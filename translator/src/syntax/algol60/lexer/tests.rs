use super::lex;
use crate::syntax::algol60::token::Kind;

fn kinds(text: &str) -> Vec<Kind> {
    let lexed = lex(text);
    assert!(
        lexed.diagnostics.is_empty(),
        "{text}: {:?}",
        lexed.diagnostics
    );
    lexed.tokens.iter().map(|token| token.kind).collect()
}

fn texts(text: &str, kind: Kind) -> Vec<String> {
    let tokens = lex(text).tokens.into_iter();
    tokens
        .filter(|token| token.kind == kind)
        .map(|token| token.text)
        .collect()
}

fn comments(text: &str) -> Vec<String> {
    lex(text)
        .comments
        .into_iter()
        .map(|comment| comment.text)
        .collect()
}

/// Underlines the capitals, in lower case.
fn underline(text: &str) -> String {
    let letter = |c: char| match c {
        'A'..='Z' => format!("{}\u{332}", c.to_ascii_lowercase()),
        _ => c.to_string(),
    };
    text.chars().map(letter).collect()
}

#[test]
fn every_stropping_gives_the_same_tokens() {
    let expected = kinds("begin Boolean array b; if not b then go to l end");
    for text in [
        "begin boolean array b; if ! b then goto l end",
        "BEGIN BOOLEAN ARRAY B; IF NOT B THEN GO TO L END",
        "Begin Boolean array b; IF not b Then Goto l End",
        "'BEGIN' 'boolean''Array' b; 'IF' 'NOT' b 'THEN' 'GO' 'TO' l 'END'",
        "'begin' 'boolean' 'array' end; 'if' ¬if 'then' 'go to' l 'end'",
        r#""BEGIN" "BOOLEAN" "ARRAY" B; "IF""NOT"B "THEN" "GOTO" L "END""#,
        &underline("BEGINBOOLEANARRAY b; IFNOTb THENGO TO l END"),
        &underline("'begin' BOOLEAN 'array' b; 'if' NOT b 'then' GO_TO l END"),
        "_b_e_g_i_n _b_o_o_l_e_a_n _a_r_r_a_y b; _i_f _n_o_t b_t_h_e_n _g_o_t_o l _e_n_d",
        "!begin !boolean !array b; !if !not b !then !goto l !end",
    ] {
        assert_eq!(kinds(text), expected, "{text}");
    }
}

#[test]
fn operators_have_many_spellings() {
    let expected = kinds("begin a[1:2] := a × b ÷ c ↑ d - e ≤ f ≠ g ≥ h ∧ i ∨ j ⊃ k ≡ l;");
    for text in [
        "begin a[1:2] ≔ a * b % c ⭡ d − e <= f != g >= h & i | j -> k == l;",
        "begin a[1:2] : = a*b div c**d-e<=f<>g>=h and i or j impl k equiv l;",
        "'BEGIN' A(/1..2/) .= A*B'/'C'POWER'D-E'NOT GREATER'F'NOTEQUAL'G'NOTLESS'H'AND'I'OR'J'IMPL'K'EQUIV'L.,",
    ] {
        assert_eq!(kinds(text), expected, "{text}");
    }
}

#[test]
fn a_name_keeps_one_blank_for_each_gap() {
    let text = "begin real radius  of\n curvature, x\u{2009}1, go_to, END";
    let names = ["radius of curvature", "x 1", "go_to", "END"];
    assert_eq!(texts(text, Kind::Identifier), names);
}

#[test]
fn an_operator_word_that_is_declared_is_a_name() {
    let text =
        "begin integer max power, code; array a[1:2], div[1:2]; b := b and code < max power end";
    let names = [
        "max power",
        "code",
        "a",
        "div",
        "b",
        "b",
        "code",
        "max power",
    ];
    assert_eq!(texts(text, Kind::Identifier), names);
}

#[test]
fn numbers_are_given_in_rusts_syntax() {
    for (text, number) in [
        ("begin 3.141 59", "3.14159"),
        ("begin ·5", ".5"),
        ("begin #6", "1e6"),
        ("begin 2.5 ⏨ − 3", "2.5e-3"),
        ("begin 1e+3", "1e3"),
        ("begin 7@2", "7e2"),
        ("'BEGIN' 7'10'-2", "7e-2"),
        ("'BEGIN' 7'10'THEN'", "7e10"),
        (r#""BEGIN" "-14"THEN""#, "1e-14"),
    ] {
        assert_eq!(texts(text, Kind::RealLiteral), [number], "{text}");
    }
    assert_eq!(
        texts("begin 1 000else 2", Kind::IntegerLiteral),
        ["1000", "2"]
    );
}

#[test]
fn icl_meanings_apply_only_where_the_usual_ones_cannot() {
    for (text, meaning) in [
        ("b := i # 1 and 2 # 3", "b := i ≠ 1 ∧ 2 ≠ 3"),
        ("if 0#n then", "if 0 ≠ n then"),
        ("b := a[1] # 0 & c", "b := a[1] ≠ 0 ∧ c"),
        ("b := &1 # 2.5&-3", "b := ⏨1 ≠ 2.5⏨-3"),
        ("b := x < 1&5 or y > 2", "b := x < 1⏨5 ∨ y > 2"),
        ("b := (1&5) > x", "b := (1⏨5) > x"),
        (
            "b := i < 1 & 2 * f(j, k) < 1#3",
            "b := i < 1 ∧ 2 * f(j, k) < 1⏨3",
        ),
        ("b := i < a[j] + 1 & -2 < j", "b := i < a[j] + 1 ∧ -2 < j"),
    ] {
        let read = |statement| kinds(&format!("begin {statement} end"));
        assert_eq!(read(text), read(meaning), "{text}");
    }
}

#[test]
fn a_number_must_be_complete() {
    for number in ["1.", "#", "2#+", "2#n", "."] {
        let lexed = lex(&format!("begin f({number}, 1); end"));
        assert_eq!(
            lexed.diagnostics[0].message, "incomplete number",
            "{number}"
        );
    }
}

#[test]
fn strings_nest_and_escape_by_their_style() {
    for (text, value) in [
        (r#"begin "a\"\x41\101\n" "; end""#, "a\"AA\n; end"),
        (r#"begin "a\qb""#, "a\\qb"),
        (r"begin “a“b”\n”", "a“b”\n"),
        (r"'BEGIN' `a`b'\N'", "a`b'\n"),
        (r"begin {a{b}\n}", r"a{b}\n"),
        ("begin «a\nb»", "ab"),
        ("begin ‘a’", "a"),
        ("begin p(<a<b>;>, c < d, e > f)", "a<b>;"),
        ("'BEGIN' '('a'('b')'')'", "a'('b')'"),
        (r#""BEGIN" "("a")""#, "a"),
        ("_b_e_g_i_n _[a_]", "a"),
    ] {
        assert_eq!(texts(text, Kind::StringLiteral), [value], "{text}");
    }
}

#[test]
fn a_parameter_delimiter_is_not_a_bound_pair() {
    let text = "begin p(a) for each: (b); array c[if (d) then m else n: (k)]";
    assert_eq!(texts(text, Kind::ParameterDelimiter), ["for each"]);
}

#[test]
fn an_end_comment_runs_to_a_semicolon_end_or_else() {
    let text = "begin end it's the endgame else end of it end last; comment e.g., more;";
    assert_eq!(
        comments(text),
        ["it's the endgame", "of it", "last", "e.g., more"]
    );
    assert_eq!(
        comments(&underline("BEGIN END the end ENDELSE")),
        ["the end"]
    );
}

#[test]
fn a_comment_loses_its_common_indentation() {
    let text = "begin comment  First\n\t  second\n\n\t    third\n  ;";
    assert_eq!(comments(text), ["First\nsecond\n\n  third"]);
}
