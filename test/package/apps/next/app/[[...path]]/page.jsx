import Link from 'next/link';

export default async function Page({ params }) {
  const { path = [] } = await params;
  return (
    <>
      <h1>/{path.join('/')}</h1>
      <Link href="/api/props">All props</Link>
    </>
  );
}
