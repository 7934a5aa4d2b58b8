//! From tokens to a tree, by recursive descent. Each method reads one level of precedence.

use std::ops::Range;

use crate::token::{Token, tokens};
use crate::{Error, Expr, Kind, Operator};

const MAX_BYTES: usize = 100_000;
const MAX_NESTING: usize = 128;

/// Reads a formula.
///
/// From the loosest to the tightest, the operators are `or`, `and`, `not`, comparisons, `+ -`,
/// `* /`, signs and `^`. So `-x^2` is `-(x^2)`. Powers associate to the right.
pub fn parse(text: &str) -> Result<Expr, Error> {
    if text.len() > MAX_BYTES {
        let size = text.len();
        let message = format!("the formula has {size} bytes, and the limit is {MAX_BYTES}");
        return Err(Error::new(0..0, message).help("split it into named parts"));
    }
    let mut parser = Parser {
        text,
        tokens: tokens(text)?,
        next: 0,
        nesting: 0,
    };
    let formula = parser.disjunction()?;
    match parser.peek() {
        Token::End => Ok(formula),
        Token::Close => Err(Error::new(parser.span(), "this `)` closes nothing")),
        _ => Err(parser.expected("an operator")),
    }
}

type Parsed = Result<Expr, Error>;

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<(Token, Range<usize>)>,
    next: usize,
    nesting: usize,
}

impl Parser<'_> {
    fn disjunction(&mut self) -> Parsed {
        self.chain(&[Operator::Or], Self::conjunction)
    }

    fn conjunction(&mut self) -> Parsed {
        self.chain(&[Operator::And], Self::negation)
    }

    fn negation(&mut self) -> Parsed {
        let start = self.span().start;
        if !self.accept(Token::Not) {
            return self.comparison();
        }
        let operand = self.nested(Self::negation)?;
        Ok(self.node(start, Kind::Not(operand.into())))
    }

    fn comparison(&mut self) -> Parsed {
        let start = self.span().start;
        let first = self.sum()?;
        let mut rest = Vec::new();
        while let Token::Relation(relation) = self.peek() {
            self.next += 1;
            rest.push((relation, self.sum()?));
        }
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(self.node(start, Kind::Comparison(first.into(), rest)))
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&[Operator::Add, Operator::Subtract], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.chain(&[Operator::Multiply, Operator::Divide], Self::signed)
    }

    fn signed(&mut self) -> Parsed {
        let start = self.span().start;
        if self.accept(Token::Operator(Operator::Subtract)) {
            let operand = self.nested(Self::signed)?;
            Ok(self.node(start, Kind::Negate(operand.into())))
        } else if self.accept(Token::Operator(Operator::Add)) {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let start = self.span().start;
        let base = self.atom()?;
        if !self.accept(Token::Power) {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        Ok(self.node(start, Kind::Power(base.into(), exponent.into())))
    }

    fn atom(&mut self) -> Parsed {
        let span = self.span();
        let word = self.text[span.clone()].to_owned();
        let kind = if self.accept(Token::Number) {
            Kind::Number(word)
        } else if self.accept(Token::Name) {
            match self.peek() {
                Token::Open => Kind::Call(word, self.arguments()?),
                _ => Kind::Name(word),
            }
        } else if self.accept(Token::Open) {
            let inner = self.nested(Self::disjunction)?;
            self.close(span.clone())?;
            inner.kind
        } else {
            return Err(self.expected("a number, a name or `(`"));
        };
        Ok(self.node(span.start, kind))
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, Error> {
        let open = self.span();
        self.next += 1;
        let mut arguments = vec![self.nested(Self::disjunction)?];
        while self.accept(Token::Comma) {
            arguments.push(self.nested(Self::disjunction)?);
        }
        self.close(open)?;
        Ok(arguments)
    }

    fn close(&mut self, open: Range<usize>) -> Result<(), Error> {
        if self.accept(Token::Close) {
            Ok(())
        } else if self.peek() == Token::End {
            Err(Error::new(open, "this `(` is never closed"))
        } else {
            Err(self.expected("an operator or `)`"))
        }
    }

    fn chain(&mut self, operators: &[Operator], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.span().start;
        let first = operand(self)?;
        let mut rest = Vec::new();
        while let Token::Operator(operator) = self.peek()
            && operators.contains(&operator)
        {
            self.next += 1;
            rest.push((operator, operand(self)?));
        }
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(self.node(start, Kind::Chain(first.into(), rest)))
    }

    fn nested(&mut self, inner: fn(&mut Self) -> Parsed) -> Parsed {
        if self.nesting == MAX_NESTING {
            let message = format!("the formula is nested past the limit of {MAX_NESTING} levels");
            return Err(Error::new(self.span(), message).help("split it into named parts"));
        }
        self.nesting += 1;
        let parsed = inner(self);
        self.nesting -= 1;
        parsed
    }

    fn peek(&self) -> Token {
        self.tokens[self.next].0
    }

    fn span(&self) -> Range<usize> {
        self.tokens[self.next].1.clone()
    }

    fn accept(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        self.next += usize::from(found);
        found
    }

    /// A node that ends with the token read last.
    fn node(&self, start: usize, kind: Kind) -> Expr {
        Expr {
            kind,
            span: start..self.tokens[self.next - 1].1.end,
        }
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Token::End => "the formula ends".to_owned(),
            _ => format!("found `{}`", &self.text[self.span()]),
        };
        let error = Error::new(self.span(), format!("expected {what}, but {found}"));
        let rest = &self.text[self.span().start..];
        let is_fortran = rest.strip_prefix(['d', 'D']).is_some_and(|exponent| {
            (exponent.trim_start_matches(['+', '-'])).starts_with(|c: char| c.is_ascii_digit())
        });
        match self.peek() {
            Token::Name if is_fortran => error.help("write exponents with `e`, as in `1e-3`"),
            Token::Name if rest.starts_with('π') => error.help("write `pi`, as in `2*pi*x`"),
            Token::Number | Token::Name | Token::Open => {
                error.help("write products with `*`, as in `2*x`")
            }
            Token::Comma => error.help("write decimals with a point, as in `0.5`"),
            _ => error,
        }
    }
}
