//! The method that an operation is asked to use, and the record of the methods that it ran.

use super::{Error, Method, Options, Result, Runtime};

/// The methods of one operation: an enum that [`methods`] declares.
pub trait MethodSet: Copy + Eq + Sync + 'static {
    const ALL: &'static [Self];

    /// Returns the name that callers know the method by.
    fn public(self) -> Method;

    /// Returns the error of this method, when it is named and cannot serve for this reason.
    fn declines(self, reason: &str) -> Error {
        self.public().declines(reason)
    }
}

/// Declares the methods of one operation. Each has the name of a variant of [`Method`].
macro_rules! methods {
    ($(#[$attribute:meta])* pub enum $name:ident { $($variant:ident),+ $(,)? }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($variant),+
        }

        impl $crate::runtime::MethodSet for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn public(self) -> $crate::runtime::Method {
                match self {
                    $(Self::$variant => $crate::runtime::Method::$variant),+
                }
            }
        }
    };
}
pub(crate) use methods;

/// A method to run, or none if the choice is the library's.
#[derive(Clone, Copy, Debug)]
pub struct Request<M> {
    named: Option<M>,
    /// Whether this is the call's own operation, whose methods go on record, and not a helper.
    is_own: bool,
}

impl<M: MethodSet> Request<M> {
    /// The request of a helper that leaves the choice to the library.
    pub const AUTO: Self = Self { named: None, is_own: false };

    /// Returns the request of a helper that needs this method.
    pub const fn helper(method: M) -> Self {
        Self { named: Some(method), is_own: false }
    }

    /// Returns the request for the call's own `operation`, which must have the method.
    #[inline]
    pub fn own(method: Method, operation: &str) -> Result<Self> {
        let named = Self::find(method);
        if named.is_none() && method != Method::Auto {
            method.among(&M::ALL.iter().map(|own| own.public()).collect::<Vec<_>>(), operation)?;
        }
        Ok(Self { named, is_own: true })
    }

    /// Returns the call's own request if the method is one of these, and otherwise that of a helper.
    /// Reading does so, since its options are often meant for the operation that follows.
    pub fn if_own(method: Method) -> Self {
        let named = Self::find(method);
        Self { named, is_own: named.is_some() }
    }

    #[inline]
    fn find(method: Method) -> Option<M> {
        M::ALL.iter().copied().find(|own| own.public() == method)
    }

    #[inline]
    pub fn named(self) -> Option<M> {
        self.named
    }

    #[inline]
    pub fn is(self, method: M) -> bool {
        self.named == Some(method)
    }

    #[inline]
    pub fn is_auto(self) -> bool {
        self.named.is_none()
    }

    /// Returns the same request for a helper, which leaves no record.
    pub fn unrecorded(self) -> Self {
        Self { is_own: false, ..self }
    }

    /// Returns the request for a stage of the same operation that has the methods `N`. Where the named
    /// method is not among them, the stage chooses its own.
    #[inline]
    pub fn stage<N: MethodSet>(self) -> Request<N> {
        Request { named: self.named.and_then(|named| Request::find(named.public())), is_own: self.is_own }
    }

    /// Records that `method` runs.
    #[inline]
    pub fn record(self, method: M, rt: &Runtime) {
        if self.is_own {
            rt.record_method(method.public());
        }
    }
}

impl Runtime<'_> {
    /// Runs a call of an `operation` that has the methods `M`. If the call is answered without the
    /// method that it names, a note says so.
    #[inline]
    pub fn run_method<M: MethodSet, T>(
        options: &Options,
        operation: &str,
        body: impl FnOnce(Request<M>, &Runtime) -> Result<T>,
    ) -> Result<T> {
        let request = Request::own(options.method, operation)?;
        Runtime::run(options, |rt| {
            let answer = body(request, rt)?;
            if !request.is_auto() {
                rt.note_unless_ran(options.method);
            }
            Ok(answer)
        })
    }

    fn note_unless_ran(&self, named: Method) {
        let ran = self.recorded_methods();
        if !ran.contains(&named) {
            let names: Vec<_> = ran.iter().map(Method::to_string).collect();
            self.note(match &names[..] {
                [] => format!("the method {named} did not run: this input needs no method"),
                _ => format!("the method {named} has no part in this input: {} ran", names.join(" and ")),
            });
        }
    }
}
