import { BrowserRouter, Link, useLocation } from 'react-router';
import { Files } from './Files.jsx';

const Place = () => <output>{new URLSearchParams(useLocation().search).get('file')}</output>;

export const Links = (props) => (
  <BrowserRouter>
    <Files titleRender={({ key, title }) => <Link to={`?file=${key}`}>{title}</Link>} {...props} />
    <Place />
  </BrowserRouter>
);
