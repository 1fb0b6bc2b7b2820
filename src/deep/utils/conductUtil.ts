export { conductCheck, isCheckDisabled } from '../../compat/rc/conductCheck';
