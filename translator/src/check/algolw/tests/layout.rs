use super::assert_each_becomes;

#[test]
fn comments_stay_where_they_were() {
    assert_each_becomes(&[
        (
            "i := 1; % one %\n\n% two %\n% lines %\nj := 2",
            "{i := 1; //one; blank; /*two\nlines*/; j := 2}",
        ),
        (
            "if p then % yes % i := 1 % done %\nelse j := 2",
            "if p {/*yes*/; i := 1; //done} {j := 2}",
        ),
        (
            "case i of begin p := q; % a %\n% b % q := p end",
            "{p := q; //a} {/*b*/; q := p}",
        ),
        (
            "i := if p then % why % 1 else 2",
            "{/*why*/; i := If(p, 1, 2)}",
        ),
        (
            "integer u, % first %\nv; % second %\n",
            "Local u: Integer /*first*/; Local v: Integer /*second*/",
        ),
    ]);
}

#[test]
fn comments_head_procedures() {
    assert_each_becomes(&[
        (
            "\n% Part %\n\n% Doc %\nprocedure g; ;",
            "/*Part*/; /**Doc*/ proc g",
        ),
        (
            "procedure g(integer u; % count %\nreal v); comment Doc; ;",
            "/**Doc*/ proc g(Name u: Integer /*count*/,",
        ),
    ]);
}

#[test]
fn a_name_after_end_is_kept_only_if_it_says_something() {
    assert_each_becomes(&[
        ("procedure g; begin i := 1 end G;", "{i := 1} end"),
        (
            "while p do begin i := 1 end while_p; begin j := 1 end tidying",
            "while p {i := 1}; j := 1; //tidying",
        ),
    ]);
}
