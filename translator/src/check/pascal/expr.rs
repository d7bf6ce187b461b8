//! The grammar of expressions.

use super::file_handling::GIVE_RESULTS;
use super::scope::Symbol;
use super::standard::Standard;
use super::types::{BOOLEAN, NIL};
use super::value::{Value, not};
use super::{Checker, Parsed};
use crate::ir::*;
use crate::syntax::pascal::Kind;

const RELATIONS: [&str; 7] = ["=", "<>", "<", "<=", ">=", ">", "in"];
const ADDING: [&str; 4] = ["+", "-", "or", "cor"];
const MULTIPLYING: [&str; 6] = ["*", "/", "div", "mod", "and", "cand"];

impl Checker<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Value> {
        self.nested(|this| {
            let left = this.simple_expression()?;
            match this.operator(&RELATIONS) {
                None => Ok(left),
                Some("in") => this.membership(left),
                Some(relation) => {
                    let right = this.simple_expression()?;
                    Ok(this.relation(relation, left, right))
                }
            }
        })
    }

    pub(super) fn condition(&mut self) -> Parsed<Expr> {
        self.expression_of(BOOLEAN)
    }

    fn operator(&mut self, among: &[&'static str]) -> Option<&'static str> {
        among.iter().copied().find(|symbol| self.eat(symbol))
    }

    pub(super) fn simple_expression(&mut self) -> Parsed<Value> {
        let (start, sign) = (self.span(), self.operator(&["+", "-"]));
        let mut value = self.term()?;
        if let Some(sign) = sign {
            value = self.signed(value, sign == "-", start);
        }
        while let Some(operator) = self.operator(&ADDING) {
            self.deepen()?;
            let right = self.term()?;
            value = self.operation(operator, value, right);
        }
        Ok(value)
    }

    fn term(&mut self) -> Parsed<Value> {
        self.chained(|this| {
            let mut value = this.factor()?;
            while let Some(operator) = this.operator(&MULTIPLYING) {
                this.deepen()?;
                let right = this.factor()?;
                value = this.operation(operator, value, right);
            }
            Ok(value)
        })
    }

    fn factor(&mut self) -> Parsed<Value> {
        let start = self.span();
        if let Some(literal) = self.literal() {
            return Ok(literal);
        }
        let value = match self.kind().clone() {
            Kind::Name(_) => self.named_factor()?,
            Kind::Symbol("[") => self.set_constructor()?,
            _ if self.eat("nil") => self.value(Expr::new(ExprKind::Null, Scalar::Unit), NIL, start),
            _ if self.eat("not") => {
                let operand = self.nested(Self::factor)?;
                let operand = self.assignable(operand, BOOLEAN);
                self.truth(not(operand), start)
            }
            _ if self.eat("(") => {
                let inside = self.expression()?;
                self.expect(")")?;
                Value {
                    access: None,
                    ..inside
                }
            }
            _ => return Err(self.expected("an expression")),
        };
        Ok(Value {
            span: self.since(start),
            ..value
        })
    }

    fn named_factor(&mut self) -> Parsed<Value> {
        let name = self.name()?;
        let (symbol, span) = (self.lookup(&name), name.span);
        if let Some((callee, heading)) = self.callee(&symbol)
            && let Some(result) = self.headings[heading].result
        {
            let call = self.call(&name, callee, heading)?;
            return Ok(self.value(call, result, span));
        }
        match symbol {
            Symbol::Constant(value) => return Ok(value),
            Symbol::Variable(variable) => return self.selectors(Value { span, ..variable }),
            Symbol::Standard(Standard::Function(function)) => {
                return self.standard_function(&name, function);
            }
            Symbol::Standard(Standard::Constant(constant)) => return constant(self),
            Symbol::Standard(standard)
                if self.is_burroughs && GIVE_RESULTS.contains(&&*name.key) =>
            {
                return self.io_result(&name, standard);
            }
            Symbol::Type(ty) if self.is_burroughs && self.at("(") && self.types.is_ordinal(ty) => {
                return self.type_transfer(&name, ty);
            }
            Symbol::Unknown => {}
            _ => self.error(span, format!("`{}` has no value", name.spelling)),
        }
        self.actuals()?;
        self.selectors(self.unknown(span))
    }
}
