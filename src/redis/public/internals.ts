// The names of the collections' internal methods. They are symbols so that a subclass cannot clash with them, and
// not private names, which a proxy or a copy of a collection would lack.

export const RUN = /* @__PURE__ */ Symbol("run");
export const ROW = /* @__PURE__ */ Symbol("row");
export const COUNT = /* @__PURE__ */ Symbol("count");
export const AT = /* @__PURE__ */ Symbol("at");
export const ITERATE = /* @__PURE__ */ Symbol("iterate");
export const PAGE = /* @__PURE__ */ Symbol("page");
export const PAGES = /* @__PURE__ */ Symbol("pages");
export const TAKE = /* @__PURE__ */ Symbol("take");
export const EXPIRE = /* @__PURE__ */ Symbol("expire");
export const WRAP = /* @__PURE__ */ Symbol("wrap");
export const NEAR = /* @__PURE__ */ Symbol("near");
export const END = /* @__PURE__ */ Symbol("end");
export const PUT_ALL = /* @__PURE__ */ Symbol("putAll");
export const ENCODE = /* @__PURE__ */ Symbol("encode");
export const UPDATE = /* @__PURE__ */ Symbol("update");
