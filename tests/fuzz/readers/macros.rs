//! An invocation of `algol!`, from its tokens to its expansion.

use algol_tests::random::Random;
use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

use crate::input::Input;
use crate::targets::{ACCEPTED, Reader};
use crate::{expand, position, seeds};

pub const READERS: &[Reader] = &[
    Reader {
        name: "imports",
        seeds: || {
            seeds::of(&[
                "n: i32",
                "mut a: Array<f64, 2>",
                "mut r#in : algol_rt::Array<bool, 1>",
            ])
        },
        read: |bytes, _| match String::from_utf8_lossy(bytes).parse::<algol::embed::Import>() {
            Ok(_) => ACCEPTED.into(),
            Err(problem) => problem.to_string(),
        },
    },
    Reader {
        name: "macros",
        seeds: || seeds::of(INVOCATIONS),
        read: invoke,
    },
];

const INVOCATIONS: &[&str] = &[
    "/// Counts.\ninteger procedure steps(n); value n; integer n;\n\
     steps := if n = 1 then 0 else 1 + steps(n % 2); real procedure w(i); value i; integer i; code;",
    "//! Sums.\n#![import(n: i32 = m.min(3, 4) << 1, mut a: Array<f64, 1>, mut r#in: bool,)]\n\
     begin integer i; for i := 1 step 1 until n do a[i] := -0.5 * i; outstring(1, \"a\\n\") end",
    "#![dialect = \"algolw\"] #![import(mut x: f64 = v[0].0)]\n\
     begin string(2) s; s := \"é\"; write(s(0|1)); x := 1.5 end.",
    "#![dialect = \"burroughs\"] #![numerics = \"machine\"] #![import(mut n: i64)]\n\
     BEGIN REAL X; DEFINE F = [7:8]#; X.F := 3; N := X & 1[47:1] END.",
    "#![dialect = \"pascal\"] #![fidelity]\n\
     program p(output); var c: char; begin { a comment } c := 'a'; writeln(c) end.",
    "#![numerics = \"native\"] r#\"'INTEGER' 'PROCEDURE' ONE;\n ONE := 1;\"#",
    "#![dialect = \"os360\"] \"'BEGIN' 'REAL' X.,\\n X .= \\x31 \\\n \\u{27}END'\"",
];

fn invoke(bytes: &[u8], random: &mut Random) -> String {
    let Ok(tokens) = String::from_utf8_lossy(bytes).parse() else {
        return "the compiler refuses it".into();
    };
    let tokens = match random.one_in(4) {
        true => passed_on(tokens, random),
        false => tokens,
    };
    position::invent(Random(random.bits()));
    let rust = expand::expand(tokens, Input::inline).to_string();
    match rust.strip_prefix(":: core :: concat !") {
        Some(errors) => errors.split('"').nth(1).expect("it says why").into(),
        None => format!("{ACCEPTED} {}", rust.len() / 64),
    }
}

/// Puts some tokens in the invisible groups that `macro_rules!` makes of its fragments.
fn passed_on(tokens: TokenStream, random: &mut Random) -> TokenStream {
    let tokens = tokens.into_iter().map(|mut token| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), passed_on(group.stream(), random)).into();
        }
        match random.one_in(16) {
            true => Group::new(Delimiter::None, token.into()).into(),
            false => token,
        }
    });
    tokens.collect()
}
