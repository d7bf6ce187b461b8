//! Small changes to an input: to its bytes, its tokens and its statements.

use std::ops::Range;

use algol_tests::random::Random;

pub const LONGEST_INPUT: usize = 16 << 10;

/// The edges of the integers, the reals and the counts of every dialect.
const NUMBERS: &str = "0 0 1 2 3 7 8 12 47 48 63 64 72 80 132 255 256 257 1023 4096 32767 32768 \
    65535 65536 1048576 16777216 2147483647 2147483648 4294967295 4294967296 34359738368 \
    549755813887 549755813888 281474976710656 9223372036854775807 9223372036854775808 \
    18446744073709551615 99999999999999999999999999999999999999999 -1 -2147483648 0.0 .5 1.5 \
    1e308 1e-400 1@68 1@-47 1@99999999999 1'75 1&38 1#308 00000000000000000000000000001";

const SIGNS: &str = "( ) [ ] (/ /) (. .) (* *) { } ' \" ` '(' ')' # $ % & @ ! ? * ** / // , . .. : \
    := ; = < > + - ^ | _ \\ ¬ ← × ≠ ≤ ↑ ⏨ ‘ ’ é ß ı ﬁ ٣ 漢 😀 \u{332} \u{feff} \u{85} \u{a0} \
    \u{2028} \0 \t \n \r \x0c \x1a";

/// `input` with a few changes, which can bring in parts of `donor`.
pub fn mutate(input: &[u8], donor: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = input.to_vec();
    for _ in 0..*random.pick(&[1, 1, 1, 1, 2, 2, 3, 8]) {
        let (place, new) = match random.below(25) {
            0 => grow(&bytes, random),
            1..4 => change_bytes(&bytes, donor, random),
            4..10 => change_statements(&bytes, donor, random),
            _ => change_tokens(&bytes, donor, random),
        };
        bytes.splice(place, new);
        bytes.truncate(LONGEST_INPUT);
    }
    bytes
}

/// What to take out, and what to put there.
type Change = (Range<usize>, Vec<u8>);

fn change_bytes(bytes: &[u8], donor: &[u8], random: &mut Random) -> Change {
    let at = random.below(bytes.len() + 1);
    let one = at..bytes.len().min(at + 1);
    match random.below(7) {
        0 => (at..at, vec![random.bits() as u8]),
        1 => {
            let bit = 1 << random.below(8);
            (one.clone(), bytes[one].iter().map(|it| it ^ bit).collect())
        }
        2 => (one, Vec::new()),
        3 => (at..bytes.len(), Vec::new()),
        4 => (at..bytes.len(), donor[random.below(donor.len())..].into()),
        5 => (at..at, vec![b' '; random.below(81)]),
        _ => (at..at, word_of(SIGNS, random)),
    }
}

fn change_statements(bytes: &[u8], donor: &[u8], random: &mut Random) -> Change {
    let end = *random.pick(b";;\n,");
    let statements = |text: &[u8]| ranges(text.split_inclusive(|&it| it == end));
    let (own, other) = (statements(bytes), statements(donor));
    let place = run_of(&own, random);
    let before = place.start..place.start;
    match random.below(4) {
        0 => (place, Vec::new()),
        1 => (before, bytes[run_of(&own, random)].into()),
        2 => (place, bytes[run_of(&own, random)].into()),
        _ => (before, donor[run_of(&other, random)].into()),
    }
}

fn change_tokens(bytes: &[u8], donor: &[u8], random: &mut Random) -> Change {
    let (own, other) = (tokens(bytes), tokens(donor));
    let place = run_of(&own, random);
    let before = place.start..place.start;
    let mut of_class = |text: &[u8], all: &[Range<usize>], wanted: Class| {
        let is_wanted = |token: &&Range<usize>| class(text[token.start]) == wanted;
        let found: Vec<_> = all.iter().filter(is_wanted).collect();
        let chosen = found.get(random.below(found.len()));
        chosen.map_or(0..0, |&it| it.clone())
    };
    // One of a kind in place of another often leaves the input valid, and so reaches later stages.
    let [word, own_word, number, sign, own_sign] = [
        Class::Word,
        Class::Word,
        Class::Number,
        Class::Sign,
        Class::Sign,
    ]
    .map(|wanted| of_class(bytes, &own, wanted));
    let other_word = of_class(donor, &other, Class::Word);
    match random.below(14) {
        0..=2 => (word, bytes[own_word].into()),
        3 => (word, donor[other_word].into()),
        4..=6 => (number, word_of(NUMBERS, random)),
        7 => (sign, bytes[own_sign].into()),
        8 => (number, bytes[own_word].into()),
        9 => (place, Vec::new()),
        10 => (
            before,
            bytes[place].repeat(*random.pick(&[1, 2, 9, 70, 1100])),
        ),
        11 => (
            before,
            word_of(random.pick::<&str>(&[SIGNS, NUMBERS]), random),
        ),
        12 => (before, donor[run_of(&other, random)].into()),
        _ => {
            let count = word_of(NUMBERS, random);
            let count = if random.one_in(2) { &count[..] } else { b"" };
            (place.clone(), [count, b"(", &bytes[place], b")"].concat())
        }
    }
}

/// Makes a long chain or a deep nest of one construct, to show work that doubles at each level.
fn grow(bytes: &[u8], random: &mut Random) -> Change {
    const LEVELS: usize = 40;
    let mut all = tokens(bytes);
    all.retain(|token| class(bytes[token.start]) != Class::Blank);
    let rest = &all[random.below(all.len())..];
    let Some((first, after)) = rest.split_first() else {
        return (0..0, Vec::new());
    };
    let text = |token: &Range<usize>| &bytes[token.clone()];
    let mut depth = 0;
    // A group such as `f(...)` or `a[...]` can take the place of a name or a number inside it.
    let length = after.iter().position(|token| {
        match text(token) {
            b"(" | b"[" => depth += 1,
            b")" | b"]" => depth -= 1,
            _ => {}
        }
        depth <= 0
    });
    if let Some(length @ 2..) = length {
        let (inner, last) = (random.pick(&after[1..length]), &after[length]);
        let [open, close] = [first.start..inner.start, inner.end..last.end];
        let [open, close] = [open, close].map(|it| [text(&it), b"\n"].concat().repeat(LEVELS));
        return (inner.clone(), [&open, text(inner), &close].concat());
    }
    // What leads from a symbol to its like, or is a few symbols long, can often be repeated.
    let like = after.iter().take(30).find(|it| text(it) == text(first));
    let next = like.or(after.get(random.below(10))).unwrap_or(first);
    let link = [&bytes[first.start..next.start], b"\n"].concat();
    (first.start..first.start, link.repeat(LEVELS))
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Word,
    Number,
    Blank,
    Sign,
}

fn class(byte: u8) -> Class {
    match byte {
        b'0'..=b'9' => Class::Number,
        b'A'..=b'Z' | b'a'..=b'z' | 0x80.. => Class::Word,
        b' ' | b'\n' => Class::Blank,
        _ => Class::Sign,
    }
}

fn tokens(text: &[u8]) -> Vec<Range<usize>> {
    ranges(text.chunk_by(|&a, &b| class(a) == class(b) && class(a) != Class::Sign))
}

fn ranges<'a>(parts: impl Iterator<Item = &'a [u8]>) -> Vec<Range<usize>> {
    let range = |end: &mut usize, part: &[u8]| {
        *end += part.len();
        Some(*end - part.len()..*end)
    };
    parts.scan(0, range).collect()
}

/// One of `parts`, or a few in a row.
fn run_of(parts: &[Range<usize>], random: &mut Random) -> Range<usize> {
    let rest = &parts[random.below(parts.len())..];
    let length = rest.len().min(*random.pick(&[1, 1, 1, 2, 3, 6]));
    match &rest[..length] {
        [] => 0..0,
        run => run[0].start..run[length - 1].end,
    }
}

fn word_of(list: &str, random: &mut Random) -> Vec<u8> {
    let words: Vec<_> = list.split(' ').collect();
    random.pick(&words).as_bytes().into()
}
