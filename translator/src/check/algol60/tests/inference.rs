use super::assert_has;

#[test]
fn calls_that_differ_in_integer_against_real_share_a_signature() {
    let text = |actual| {
        format!(
            "begin integer i;
                real procedure twice(f); real procedure f; begin f(i); twice := f(1) + f(0.5) end;
                integer procedure whole(k); value k; integer k; whole := k;
                twice({actual})
            end"
        )
    };
    assert_has(
        &text("sin"),
        &[
            "f: <(Name x: Real) Real>",
            "{f(&mut Real(i));",
            "twice(<sin(x)>)",
        ],
    );
    assert_has(
        &text("whole"),
        &[
            "f: <(Name k: Integer) Real>",
            "f(&Integer(0.5))",
            "twice(<Real(whole(k))>)",
        ],
    );
}

#[test]
fn an_actual_that_does_not_fit_a_signature_faults() {
    assert_has(
        "begin
            procedure p(q); procedure q; begin q; q(true); q(1) end;
            procedure r(b); Boolean b; ;
            p(r)
        end",
        &[
            "fail(\"procedure `r` takes 1 parameter, but is called with 0\")",
            "fail(\"procedure `r` takes a Boolean value for `b`, but is given an integer\")",
            "| r(&mut b)>",
        ],
    );
}

#[test]
fn a_procedure_can_be_passed_to_itself() {
    assert_has(
        "begin procedure p(q); procedure q; q(q); p(p) end",
        &["q: <(Value q: <(Value q: ..) Unit>) Unit>", "{p(<p(q)>)}"],
    );
}

#[test]
fn a_function_without_parameters_is_called_where_a_value_is_wanted() {
    assert_has(
        "begin
            real procedure one; one := 1;
            procedure show(x); value x; real x; outreal(1, x);
            procedure direct(p); procedure p; p(one);
            procedure relay(p, f); procedure p; real procedure f; p(f);
            direct(show); relay(show, one)
        end",
        &[
            "{p(&one())}",
            "{p(f)}",
            "direct(<show(x)>); relay(<show(x())>, <one()>)",
        ],
    );
}

#[test]
fn an_input_procedure_can_be_an_actual() {
    assert_has(
        "begin real x; procedure p(get); procedure get; get(0, x); p(ininteger) end",
        &["get(&0, &mut Integer(x))", "p(<n := in_integer(channel)>)"],
    );
}

#[test]
fn a_librarys_formals_get_the_shapes_of_their_calls() {
    assert_has(
        "procedure p(f, unused, a); procedure f, unused; array a; f(a, 1, a[1, 2], \"s\")",
        &[
            "f: <(Name a: Real[Some(2)], Name x: Integer, Name y: Real, Value z: String) Unit>",
            "unused: <>",
        ],
    );
}

#[test]
fn ranks_flow_through_formals() {
    assert_has(
        "begin array m[1:2, 1:2], v[1:2], w[1:2, 1:2]; integer array k[1:1, 1:1, 1:1];
            procedure inner(a); array a; ;
            procedure outer(p); procedure p; p(m);
            procedure either(b); array b; ;
            procedure copy(c, d); value c; array c, d; ;
            outer(inner); either(v); either(w); copy(k, m)
        end",
        &[
            "inner(Name a: Real[Some(2)])",
            "either(Name b: Real[None])",
            "v: Real[None]",
            "c: Real[Some(3)]",
        ],
    );
}

#[test]
fn unspecified_formals_follow_their_actuals() {
    assert_has(
        "begin integer i; integer array v[1:2]; switch s := l;
            procedure inner(n, x); outreal(1, n + x);
            procedure p(n, a, f, g, t, w); begin inner(n - 1, a[f(n)]); outstring(1, t); if n > 0 then goto g; goto w[1] end;
            p(i, v, sin, l, \"text\", s); inner(1, 0.5);
        l: end",
        &[
            "inner(Name n: Integer, Name x: Real)",
            "p(Name n: Integer, Name a: Integer[Some(1)], Value f: <(Name x: Real) Real>, \
             Name g: Label, Value t: String, Value w: <(Value index: Integer) Label>)",
        ],
    );
}

#[test]
fn without_actuals_unspecified_formals_follow_their_uses() {
    assert_has(
        "procedure p(x, n, b, a, q, l, idle); if b then x := a[n % 2, 1] else begin q; goto l end",
        &[
            "p(Name x: Real, Name n: Integer, Name b: Boolean, Name a: Real[Some(2)], \
           Value q: <() Unit>, Name l: Label, Name idle: Real)",
        ],
    );
}
