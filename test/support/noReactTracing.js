// Turns off what React's development build records for developer tools. Its checks and warnings stay on.
// This file must run before react-dom does.
import React from 'react';

// Each element gets a call stack until this counter is high.
Object.defineProperty(
  React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE ?? {},
  'recentlyCreatedOwnerStacks',
  { get: () => Infinity, set() {} },
);

// Where this method exists, each render is written to the performance timeline with the props that changed.
console.timeStamp = undefined;
