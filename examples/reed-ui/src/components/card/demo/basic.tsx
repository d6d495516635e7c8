import { Button, Card, Switch } from '@example/reed-ui';

export default function Demo() {
  return (
    <Card raised style={{ maxWidth: 360 }}>
      <Card.Header title="Notifications" subtitle="Choose what reaches your inbox" />
      <Switch defaultChecked>New releases</Switch>
      <Switch>A weekly summary</Switch>
      <Card.Footer>
        <Button>Cancel</Button>
        <Button variant="primary">Save</Button>
      </Card.Footer>
    </Card>
  );
}
