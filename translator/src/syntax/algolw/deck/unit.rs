//! The compilations and runs of a deck, as one syntax tree.

use super::Compilation;
use crate::source::Span;
use crate::syntax::algolw::ast::{
    Block, Body, Decl, Execution, Expr, ExprKind, Item, Name, Procedure, Unit,
};
use crate::syntax::algolw::{System, parse_text};
use crate::{Diagnostic, Severity, Source, UnitKind};

/// The label that `Stop` goes to in a deck of several runs. No source can spell it.
pub const END_OF_JOB: &str = "end of job";

type Runs = Vec<(Execution, Span)>;

/// A single run is the program itself. Otherwise each program is a procedure, which the runs call.
pub fn assemble(
    source: &Source,
    mut compilations: Vec<Compilation>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Unit {
    if compilations.iter().all(Compilation::is_blank) {
        // Parsing one reports that there is no program, unless an error has explained that.
        let is_refused = diagnostics.iter().any(|it| it.severity == Severity::Error);
        compilations.truncate(usize::from(!is_refused));
    } else {
        compilations.retain(|compilation| !compilation.is_blank());
    }
    let (mut libraries, mut programs) = (Vec::new(), Vec::new());
    for compilation in compilations {
        let (text, start, is_long) = (
            &compilation.text,
            compilation.start,
            compilation.settings.is_long,
        );
        let (unit, mut problems) = parse_text(source, text, start, System::Mts, is_long);
        diagnostics.append(&mut problems);
        let start = start as usize + text.len() - text.trim_start().len();
        let (span, runs) = (Span::new(start, start), compilation.executions);
        if unit.kind == UnitKind::Library {
            libraries.push(unit);
            continue;
        }
        if runs.is_empty() {
            let warning = Diagnostic::warning(span, "the deck never executes this program");
            diagnostics.push(warning.help("put `/EXECUTE` after it"));
        }
        programs.push((unit, runs, span));
    }
    let mut runs = programs.iter_mut().flat_map(|(_, runs, _)| runs);
    if let Some((first, _)) = runs.next() {
        first.is_first = true;
    }
    let has_several_runs = runs.next().is_some();
    match (libraries.len(), programs.len()) {
        (1, 0) => libraries.remove(0),
        (0, 1) if !has_several_runs => {
            let (program, runs, _) = programs.remove(0);
            single_run(program, runs)
        }
        _ => jobs(libraries, programs, has_several_runs),
    }
}

fn single_run(mut program: Unit, mut runs: Runs) -> Unit {
    let Some((run, span)) = runs.pop().filter(|(run, _)| !run.is_plain()) else {
        return program;
    };
    // Array bounds can read data.
    if program
        .block
        .decls
        .iter()
        .any(|decl| matches!(decl, Decl::Arrays { .. }))
    {
        let inner = ExprKind::Block(std::mem::take(&mut program.block));
        program.block.items.push(statement(inner, span));
    }
    let start = [statement(ExprKind::Execute(run), span), Item::Blank(span)];
    program.block.items.splice(0..0, start);
    program
}

fn jobs(libraries: Vec<Unit>, programs: Vec<(Unit, Runs, Span)>, has_several_runs: bool) -> Unit {
    let mut whole = Unit {
        kind: match programs[..] {
            [] => UnitKind::Library,
            _ => UnitKind::Program,
        },
        doc: Vec::new(),
        block: Block::default(),
        is_linked: !libraries.is_empty(),
    };
    let Block { decls, items } = &mut whole.block;
    decls.extend(
        libraries
            .into_iter()
            .flat_map(|library| library.block.decls),
    );
    for (number, (mut program, runs, span)) in (1..).zip(programs) {
        let name = Name::new(format!("job {number}"), span);
        for (run, span) in runs {
            items.extend((!run.is_first).then_some(Item::Blank(span)));
            items.push(statement(ExprKind::Execute(run), span));
            items.push(statement(
                ExprKind::Designator(name.clone(), Vec::new()),
                span,
            ));
        }
        if has_several_runs {
            let end = Name::new(END_OF_JOB.to_owned(), span);
            program.block.items.push(Item::Label(end));
        }
        decls.push(Decl::Procedure(Procedure {
            name,
            span,
            doc: program.doc,
            result: None,
            formals: Vec::new(),
            body: Body::Block(program.block),
        }));
    }
    whole
}

fn statement(kind: ExprKind, span: Span) -> Item {
    Item::Expr(Expr { kind, span })
}
