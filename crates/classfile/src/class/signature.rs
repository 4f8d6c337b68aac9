//! Signatures (JVMS 4.7.9.1), and descriptors (JVMS 4.3), which are signatures without generics.

use super::pool::Pool;
use crate::error::{Problem, Result};
use crate::{ClassType, Primitive, Text, Type, TypeParameter};

/// Enough for an array of 255 dimensions, which is the most that the JVM allows.
const MAX_DEPTH: usize = 256;
const MALFORMED: Problem = Problem::Corrupt("a descriptor is malformed");

pub(super) struct ClassSignature<'a> {
    pub(super) type_parameters: Vec<TypeParameter<'a>>,
    pub(super) superclass: Type<'a>,
    pub(super) interfaces: Vec<Type<'a>>,
}

pub(super) struct MethodSignature<'a> {
    pub(super) type_parameters: Vec<TypeParameter<'a>>,
    pub(super) parameters: Vec<Type<'a>>,
    pub(super) result: Type<'a>,
    pub(super) throws: Vec<Type<'a>>,
}

pub(super) fn class<'a>(text: Text<'a>, pool: &Pool<'a>) -> Result<ClassSignature<'a>> {
    Parser::run(text, pool, |p| {
        let type_parameters = p.type_parameters()?;
        let superclass = p.supertype()?;
        let mut interfaces = Vec::new();
        while p.peek().is_some() {
            interfaces.push(p.supertype()?);
        }
        Ok(ClassSignature { type_parameters, superclass, interfaces })
    })
}

pub(super) fn method<'a>(text: Text<'a>, pool: &Pool<'a>) -> Result<MethodSignature<'a>> {
    Parser::run(text, pool, |p| {
        let type_parameters = p.type_parameters()?;
        p.expect(b'(')?;
        let mut parameters = Vec::new();
        while !p.eat(b')') {
            parameters.push(p.ty(0)?);
        }
        let result = p.result()?;
        let mut throws = Vec::new();
        while p.eat(b'^') {
            throws.push(p.reference_type(0)?);
        }
        Ok(MethodSignature { type_parameters, parameters, result, throws })
    })
}

pub(super) fn field<'a>(text: Text<'a>, pool: &Pool<'a>) -> Result<Type<'a>> {
    Parser::run(text, pool, |p| p.ty(0))
}

/// A type, or `void`.
pub(super) fn result<'a>(text: Text<'a>, pool: &Pool<'a>) -> Result<Type<'a>> {
    Parser::run(text, pool, Parser::result)
}

pub(super) fn primitive(letter: u8) -> Option<Primitive> {
    Some(match letter {
        b'Z' => Primitive::Boolean,
        b'B' => Primitive::Byte,
        b'S' => Primitive::Short,
        b'C' => Primitive::Char,
        b'I' => Primitive::Int,
        b'J' => Primitive::Long,
        b'F' => Primitive::Float,
        b'D' => Primitive::Double,
        _ => return None,
    })
}

struct Parser<'a, 'p> {
    text: Text<'a>,
    position: usize,
    /// The greatest depth in the class type that is being parsed.
    deepest: usize,
    pool: &'p Pool<'a>,
}

impl<'a, 'p> Parser<'a, 'p> {
    fn run<T>(
        text: Text<'a>,
        pool: &'p Pool<'a>,
        rule: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let mut parser = Parser { text, position: 0, deepest: 0, pool };
        let parsed = rule(&mut parser)?;
        if parser.peek().is_none() { Ok(parsed) } else { Err(MALFORMED) }
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.position).copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.position += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, byte: u8) -> Result<()> {
        if self.eat(byte) { Ok(()) } else { Err(MALFORMED) }
    }

    /// The text up to the next of these bytes, which is not empty.
    fn name_before(&mut self, [a, b, c]: [u8; 3]) -> Result<Text<'a>> {
        let start = self.position;
        let length = memchr::memchr3(a, b, c, &self.text.as_bytes()[start..]);
        self.position += length.filter(|&length| length > 0).ok_or(MALFORMED)?;
        Ok(match &self.text {
            Text::Borrowed(text) => Text::Borrowed(&text[start..self.position]),
            Text::Owned(text) => Text::Owned(text[start..self.position].to_owned()),
        })
    }

    /// Counts one more type, and gives the depth of the types in it.
    fn enter(&mut self, depth: usize) -> Result<usize> {
        if depth >= MAX_DEPTH {
            return Err(Problem::Excessive("a type that is nested too deeply"));
        }
        self.pool.count_node()?;
        self.deepest = self.deepest.max(depth + 1);
        Ok(depth + 1)
    }

    fn type_parameters(&mut self) -> Result<Vec<TypeParameter<'a>>> {
        let mut parameters = Vec::new();
        if !self.eat(b'<') {
            return Ok(parameters);
        }
        while parameters.is_empty() || !self.eat(b'>') {
            self.pool.count_node()?;
            let name = self.name_before(*b":;>")?;
            self.expect(b':')?;
            let mut bounds = Vec::new();
            // The class bound is left out if the first bound is an interface.
            if !matches!(self.peek(), Some(b':' | b'>')) {
                bounds.push(self.reference_type(0)?);
            }
            while self.eat(b':') {
                bounds.push(self.reference_type(0)?);
            }
            parameters.push(TypeParameter { name, bounds });
        }
        Ok(parameters)
    }

    fn supertype(&mut self) -> Result<Type<'a>> {
        if self.peek() == Some(b'L') { self.reference_type(0) } else { Err(MALFORMED) }
    }

    fn result(&mut self) -> Result<Type<'a>> {
        if self.eat(b'V') { Ok(Type::Void) } else { self.ty(0) }
    }

    fn ty(&mut self, depth: usize) -> Result<Type<'a>> {
        let Some(primitive) = self.peek().and_then(primitive) else {
            return self.reference_type(depth);
        };
        self.enter(depth)?;
        self.position += 1;
        Ok(Type::Primitive(primitive))
    }

    fn reference_type(&mut self, depth: usize) -> Result<Type<'a>> {
        let depth = self.enter(depth)?;
        if self.eat(b'[') {
            return Ok(Type::Array(Box::new(self.ty(depth)?)));
        }
        let ty = if self.eat(b'T') {
            Type::Variable(self.name_before(*b";<:")?)
        } else {
            self.expect(b'L')?;
            Type::Class(self.class_type(depth)?)
        };
        self.expect(b';')?;
        Ok(ty)
    }

    fn class_type(&mut self, depth: usize) -> Result<ClassType<'a>> {
        let deepest_before = std::mem::replace(&mut self.deepest, depth);
        let name = self.name_before(*b";<.")?;
        let mut class = ClassType { name, arguments: self.type_arguments(depth)?, outer: None };
        while self.eat(b'.') {
            // All of the type so far becomes the `outer`, one level down.
            self.enter(self.deepest)?;
            self.pool.count_text(class.name.len())?;
            let name = format!("{}${}", class.name, self.name_before(*b";<.")?).into();
            let arguments = self.type_arguments(depth)?;
            class = ClassType { name, arguments, outer: Some(Box::new(class)) };
        }
        self.deepest = self.deepest.max(deepest_before);
        Ok(class)
    }

    fn type_arguments(&mut self, depth: usize) -> Result<Vec<Type<'a>>> {
        let mut arguments = Vec::new();
        if self.eat(b'<') {
            while arguments.is_empty() || !self.eat(b'>') {
                arguments.push(self.type_argument(depth)?);
            }
        }
        Ok(arguments)
    }

    fn type_argument(&mut self, depth: usize) -> Result<Type<'a>> {
        if self.eat(b'*') {
            self.enter(depth).map(|_| Type::Wildcard)
        } else if self.eat(b'+') {
            Ok(Type::Extends(self.bound(depth)?))
        } else if self.eat(b'-') {
            Ok(Type::Super(self.bound(depth)?))
        } else {
            self.reference_type(depth)
        }
    }

    fn bound(&mut self, depth: usize) -> Result<Box<Type<'a>>> {
        let depth = self.enter(depth)?;
        self.reference_type(depth).map(Box::new)
    }
}
