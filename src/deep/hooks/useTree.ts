export { useTree as default, type TreeInstance, type UseTreeConfig } from '../../compat/rc/useTree';
