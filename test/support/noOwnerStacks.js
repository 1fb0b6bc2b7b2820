// React's development build records a call stack for each element until this counter is high, which takes a seventh of
// the time of a test. The stacks only add detail to React's warnings.
import React from 'react';

Object.defineProperty(
  React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE ?? {},
  'recentlyCreatedOwnerStacks',
  { get: () => Infinity, set() {} },
);
