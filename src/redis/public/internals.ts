// The names of the collections' internal methods. They are symbols so that a subclass cannot clash with them, and
// not private names, which a proxy or a copy of a collection would lack.

export const RUN = /* @__PURE__ */ Symbol();
export const ROW = /* @__PURE__ */ Symbol();
export const COUNT = /* @__PURE__ */ Symbol();
export const AT = /* @__PURE__ */ Symbol();
export const ITERATE = /* @__PURE__ */ Symbol();
export const PAGE = /* @__PURE__ */ Symbol();
export const PAGES = /* @__PURE__ */ Symbol();
export const TAKE = /* @__PURE__ */ Symbol();
export const EXPIRE = /* @__PURE__ */ Symbol();
export const WRAP = /* @__PURE__ */ Symbol();
export const NEAR = /* @__PURE__ */ Symbol();
export const END = /* @__PURE__ */ Symbol();
export const PUT_ALL = /* @__PURE__ */ Symbol();
export const ENCODE = /* @__PURE__ */ Symbol();
export const UPDATE = /* @__PURE__ */ Symbol();
