//! What comes before a dialect's parser: encodings, cards, jobs, detection and images.

use algol::{Columns, Dialect, Form, Options, Source};
use algol_rt::b6000::Image;
use algol_tests::random::Random;

use super::source::{render, with_includes};
use crate::seeds::{self, Seeds};
use crate::targets::{ACCEPTED, Reader};

pub const READERS: &[Reader] = &[
    Reader {
        name: "decks+programs",
        seeds: || seeds::programs(|_| true),
        read: detect,
    },
    Reader {
        name: "decks+jobs",
        seeds: || {
            [
                seeds::of(JOBS),
                JOBS.iter().map(|it| numbered(it)).collect(),
            ]
            .concat()
        },
        read: detect,
    },
    Reader {
        name: "decks+encodings",
        seeds: encoded,
        read: detect,
    },
    Reader {
        name: "images",
        seeds: || {
            let source = Source::new(
                "p",
                b"begin real procedure f; f := 1; outstring(1, \"a\"); outreal(1, f) end",
            );
            let code = algol::machine_code(&source, &Options::default());
            vec![code.unwrap().image.to_bytes()]
        },
        read: |bytes, _| match Image::from_bytes(bytes) {
            Ok(image) => format!("{ACCEPTED} {}", image.listing(|_, _| None).len()),
            Err(problem) => problem.to_string(),
        },
    },
];

const JOBS: &[&str] = &[
    "//SUM JOB (1),'A B',CLASS=A\n//* NOTE\n//CLG EXEC ALGOFCLG,\n// PARM.ALGOL='LONG'\n\
     //ALGOL.SYSIN DD *\n'BEGIN' 'INTEGER' I.,\nININTEGER(0,I) 'END'\n/*\n\
     //GO.ALGLDD02 DD DATA,DLM=$$\n1\n$$\n//GO.SYSIN DD *\n7\n/*\n//\n",
    "@RUN A,1,B\n@ALG,IS MAIN\nBEGIN INTEGER I$\nREAD(I)$ WRITE(I) END$\n@XQT MAIN\n7\n@EOF\n@FIN\n",
    "?COMPILE A/B WITH ALGOL\n?DATA CARD\n$ CARD LIST\nBEGIN FILE IN C(1,10); INTEGER I;\n\
     READ(C,/,I) END.\n?DATA C\n7,\n?END\n",
    "?BEGIN JOB J;\nCOMPILE P WITH ALGOL GO;\nALGOL DATA\n$ SET OMIT = A AND NOT B\n$ POP OMIT\n\
     $ INCLUDE \"PART\" 100-200\nBEGIN EBCDIC ARRAY A[0:1]; END.\n?DATA CARD\n7\n?END JOB\n",
    "$SIGNON A\n$RUN *ALGOLW\n/COMPILE SIZE=10K, NOLIST\n/COPY part(1,2)\nbegin integer I;\n\
     Read(I) end.\n/EXECUTE ETIME=1\n7\n/EXECUTE\n8\n$ENDFILE\n$SIGNOFF\n",
    "%ALGOL\n@TITLE,\"T\"\nbegin string(2) s; s := \"[¬\"; write(s(0|1)) end.\n%EOF\n",
    "$ SET LIST\n$ INCLUDE 'PARTS'\nprogram p(output);\nvar a: array [1..2] of char;\n\tbegin { é } end.\n",
];

fn numbered(text: &str) -> Vec<u8> {
    let card = |(line, number)| format!("{line:72}DECK{number:03}0\n").into_bytes();
    text.lines().zip(1..).flat_map(card).collect()
}

/// The jobs in each encoding that is not ASCII's kin, and with other ends to their lines.
fn encoded() -> Seeds {
    let mut form = Form::default();
    (form.encoding, form.columns) = (Some(algol::Encoding::Cp037), Some(Columns::All));
    let ebcdic: Vec<_> = (0..=255)
        .map(|code| Source::with_form("", &[code], form))
        .collect();
    let in_ebcdic = |text: &str| -> Vec<u8> {
        let code = |it: char| ebcdic.iter().position(|code| code.text().starts_with(it));
        text.chars()
            .map(|it| code(it).unwrap_or(0x40) as u8)
            .collect()
    };
    let forms = |text: &&str| {
        let records: String = text.lines().map(|line| format!("{line:80}")).collect();
        let marked = format!("\u{feff}{text}");
        [
            in_ebcdic(text),
            in_ebcdic(&records),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.replace('\n', "\r\n").into(),
            text.replace('\n', "\r")
                .chars()
                .map(|it| it as u8)
                .collect(),
        ]
    };
    JOBS.iter().flat_map(forms).collect()
}

fn detect(bytes: &[u8], random: &mut Random) -> String {
    let (mut form, mut options) = (Form::default(), Options::default());
    if random.one_in(8) {
        let names = [
            "utf-8",
            "utf-16le",
            "utf-16be",
            "latin-1",
            "cp1252",
            "cp500",
            "cp1047",
            "ebcdic-burroughs",
        ];
        form.encoding = Some(random.pick(&names).parse().unwrap());
    }
    if random.one_in(4) {
        form.columns = Some(
            random
                .pick(&["all", "1", "20", "72", "80"])
                .parse()
                .unwrap(),
        );
    }
    if random.one_in(4) {
        options.dialect = Some(random.pick(Dialect::NAMES).1);
    }
    let mut source = with_includes(Source::with_form("input", bytes, form), options.dialect);
    if random.one_in(8) {
        source = Source::link([&source, &source]);
    }
    if random.one_in(4) {
        algol::survey(&source, &options);
    }
    let (Ok(diagnostics) | Err(diagnostics)) = algol::check(&source, &options);
    render(&diagnostics, &source)
}
