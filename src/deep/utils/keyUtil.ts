export { getEntity as default } from '../../compat/rc/entities';
